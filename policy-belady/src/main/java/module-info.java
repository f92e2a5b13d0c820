import org.jspecify.annotations.NullMarked;

/** Belady's MIN. */
@NullMarked
module llcsim.policy.belady {
  requires llcsim.api;
  requires static org.jspecify;

  provides llcsim.api.policy.PolicyFactory with
      llcsim.policy.belady.Min;
}
