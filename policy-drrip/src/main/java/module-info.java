import org.jspecify.annotations.NullMarked;

/** Re-reference interval prediction, static and dynamic. */
@NullMarked
module llcsim.policy.drrip {
  requires llcsim.api;
  requires static org.jspecify;

  provides llcsim.api.policy.PolicyFactory with
      llcsim.policy.drrip.Srrip,
      llcsim.policy.drrip.Drrip;
}
