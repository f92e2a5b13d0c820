import org.jspecify.annotations.NullMarked;

/** Hawkeye. Its parts are exported for the built-in policies that extend it. */
@NullMarked
module llcsim.policy.hawkeye {
  requires transitive llcsim.api;
  requires static org.jspecify;

  exports llcsim.policy.hawkeye;

  provides llcsim.api.policy.PolicyFactory with
      llcsim.policy.hawkeye.Hawkeye;
}
