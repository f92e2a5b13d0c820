import org.jspecify.annotations.NullMarked;

/** Mockingjay. */
@NullMarked
module llcsim.policy.mockingjay {
  requires llcsim.api;
  requires static org.jspecify;

  provides llcsim.api.policy.PolicyFactory with
      llcsim.policy.mockingjay.Mockingjay;
}
