import org.jspecify.annotations.NullMarked;

/** Draws the report and its figures from a folder of results. */
@NullMarked
module llcsim.report {
  requires com.fasterxml.jackson.core;
  requires llcsim.core;
  requires static org.jspecify;

  exports llcsim.report;
}
