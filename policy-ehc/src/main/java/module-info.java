import org.jspecify.annotations.NullMarked;

/** Expected Hit Count, with a constant expectation and with one learned for each region. */
@NullMarked
module llcsim.policy.ehc {
  requires llcsim.policy.hawkeye;
  requires static org.jspecify;

  provides llcsim.api.policy.PolicyFactory with
      llcsim.policy.ehc.Ehc,
      llcsim.policy.ehc.EhcRegion;
}
