import org.jspecify.annotations.NullMarked;

/** Multiperspective placement, promotion and bypass. */
@NullMarked
module llcsim.policy.mpppb {
  requires llcsim.api;
  requires static org.jspecify;

  provides llcsim.api.policy.PolicyFactory with
      llcsim.policy.mpppb.Mpppb;
}
