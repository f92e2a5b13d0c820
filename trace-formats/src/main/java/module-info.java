import org.jspecify.annotations.NullMarked;

/** The built-in trace formats. */
@NullMarked
module llcsim.formats {
  requires llcsim.api;
  requires static org.jspecify;

  provides llcsim.api.trace.TraceFormat with
      llcsim.formats.ChampSimFormat,
      llcsim.formats.LlcStreamFormat,
      llcsim.formats.LlcCsvFormat;
}
