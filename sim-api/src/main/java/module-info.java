import org.jspecify.annotations.NullMarked;

/** What replacement policies, prefetchers and trace formats are written against. */
@NullMarked
module llcsim.api {
  requires static org.jspecify;

  exports llcsim.api;
  exports llcsim.api.parts;
  exports llcsim.api.policy;
  exports llcsim.api.prefetch;
  exports llcsim.api.trace;
}
