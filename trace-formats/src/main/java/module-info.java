import org.jspecify.annotations.NullMarked;

/** The built-in trace formats. */
@NullMarked
module llcsim.formats {
  requires llcsim.api;
  requires static org.jspecify;

  provides llcsim.api.trace.TraceFormat with
      llcsim.formats.ChampSimFormat,
      llcsim.formats.CloudSuiteFormat,
      llcsim.formats.Dpc2Format,
      llcsim.formats.DrMemtraceFormat,
      llcsim.formats.LackeyFormat,
      llcsim.formats.PinatraceFormat,
      llcsim.formats.DinFormat,
      llcsim.formats.XdinFormat,
      llcsim.formats.LlcStreamFormat,
      llcsim.formats.LlcCsvFormat;
}
