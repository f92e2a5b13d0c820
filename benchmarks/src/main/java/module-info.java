import org.jspecify.annotations.NullMarked;

/** The benchmarks. It is open because JMH and picocli reach into it. */
@NullMarked
open module llcsim.benchmarks {
  requires info.picocli;
  requires jmh.core;
  requires llcsim.core;
  requires static org.jspecify;
}
