import org.jspecify.annotations.NullMarked;

/** Writes the generated parts of the archive. It is not shipped. */
@NullMarked
module llcsim.distribution {
  requires info.picocli;
  requires llcsim.core;
  requires llcsim.runner;
  requires static org.jspecify;
}
