import org.jspecify.annotations.NullMarked;

/** The machine: distils a trace into LLC requests once, and replays them for each policy. */
@NullMarked
module llcsim.core {
  requires transitive llcsim.api;
  requires transitive micrometer.core;
  requires transitive typesafe.config;
  requires com.github.luben.zstd_jni;
  requires com.google.guice;
  requires jakarta.inject;
  requires java.compiler;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;
  requires static transitive org.jspecify;

  exports llcsim.core.config;
  exports llcsim.core.distil;
  exports llcsim.core.future;
  exports llcsim.core.llc;
  exports llcsim.core.machine;
  exports llcsim.core.metrics;
  exports llcsim.core.plugin;
  exports llcsim.core.replay;
  exports llcsim.core.stream;
  exports llcsim.core.study;
  exports llcsim.core.support;
  exports llcsim.core.trace;

  opens llcsim.core.cpu to
      com.google.guice;
  opens llcsim.core.uncore to
      com.google.guice;

  uses llcsim.api.policy.PolicyFactory;
  uses llcsim.api.prefetch.PrefetcherFactory;
  uses llcsim.api.trace.TraceFormat;

  provides llcsim.api.prefetch.PrefetcherFactory with
      llcsim.core.prefetch.NextLine,
      llcsim.core.prefetch.PcStride;
}
