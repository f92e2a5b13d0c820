import org.jspecify.annotations.NullMarked;

/** Least recently used. */
@NullMarked
module llcsim.policy.lru {
  requires llcsim.api;
  requires static org.jspecify;

  provides llcsim.api.policy.PolicyFactory with
      llcsim.policy.lru.Lru;
}
