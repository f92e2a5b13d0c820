import org.jspecify.annotations.NullMarked;

/** The command line, experiments and their results. */
@NullMarked
module llcsim.runner {
  requires com.fasterxml.jackson.databind;
  requires info.picocli;
  requires java.compiler;
  requires java.management;
  requires jdk.httpserver;
  requires llcsim.core;
  requires llcsim.report;
  requires micrometer.registry.prometheus;
  requires static org.jspecify;

  opens llcsim.runner.cli to
      info.picocli;
}
