package llcsim.runner.experiment;

import java.nio.file.Path;
import java.util.List;
import llcsim.api.trace.TraceFormat;
import llcsim.core.config.Keys;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Configured;
import llcsim.core.trace.TraceFile;

/** Opens trace files in the configured format, or in whichever fits. */
public final class Traces {
  private static final String KEY = "trace-format";

  private final boolean forced;
  private final List<Configured<TraceFormat>> formats;

  public Traces(Keys keys, Catalog catalog) {
    forced = !keys.isAuto(KEY);
    formats =
        forced
            ? List.of(catalog.formats().get(keys.text(KEY), keys.place(KEY)))
            : catalog.formats().all();
  }

  /** Opens a trace of which all is needed. */
  public TraceFile open(Path path) {
    return open(path, Long.MAX_VALUE);
  }

  /** Opens a trace of which at most so many records are needed. */
  public TraceFile open(Path path, long records) {
    return TraceFile.open(path, formats, forced);
  }
}
