package llcsim.runner.experiment;

import java.nio.file.Path;
import java.util.List;
import llcsim.api.trace.TraceFormat;
import llcsim.core.config.Keys;
import llcsim.core.distil.CacheSettings;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Configured;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Folders;
import llcsim.core.support.ScratchFile;
import llcsim.core.trace.TraceFile;

/** Opens trace files in the configured format, or in whichever fits. */
public final class Traces {
  private static final String KEY = "trace-format";

  private final Keys keys;
  private final boolean forced;
  private final List<Configured<TraceFormat>> formats;

  public Traces(Keys keys, Catalog catalog) {
    this.keys = keys;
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

  /** Opens a trace of which at most so many records are needed. {@code -} is standard input. */
  public TraceFile open(Path path, long records) {
    return TraceFile.open(path, formats, forced, records, this::scratchFolder);
  }

  /** The cache folder if it can be used, because the system's temporary one may be in memory. */
  public Path scratchFolder() {
    Path cache = CacheSettings.read(keys).folder();
    try {
      Folders.createWritable(cache, "cache");
      ScratchFile.removeAbandoned(cache);
      return cache;
    } catch (BadInputException unusable) {
      return Path.of(System.getProperty("java.io.tmpdir"));
    }
  }
}
