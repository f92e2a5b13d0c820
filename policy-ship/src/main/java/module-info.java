import org.jspecify.annotations.NullMarked;

/** Signature-based hit prediction: SHiP and SHiP++. */
@NullMarked
module llcsim.policy.ship {
  requires llcsim.api;
  requires static org.jspecify;

  provides llcsim.api.policy.PolicyFactory with
      llcsim.policy.ship.Ship,
      llcsim.policy.ship.ShipPlusPlus;
}
