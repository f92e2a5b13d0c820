/** A modular plugin names its providers here. */
module example.fifo {
  requires llcsim.api;

  provides llcsim.api.policy.PolicyFactory with
      example.fifo.Fifo;
}
