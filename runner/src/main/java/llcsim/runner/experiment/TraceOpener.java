package llcsim.runner.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import llcsim.core.config.Keys;
import llcsim.core.plugin.Catalog;
import llcsim.core.support.BadInputException;
import llcsim.core.trace.TraceFile;

/** Opens each trace once for a whole experiment, however many sweep points use it. */
final class TraceOpener {
  private final Map<List<Object>, TraceFile> opened = new HashMap<>();
  private final long records;

  /** No run needs more than so many records. */
  TraceOpener(long records) {
    this.records = records;
  }

  TraceFile open(Path path, Keys keys, Catalog catalog) {
    return opened.computeIfAbsent(
        List.of(identityOf(path), keys.text("trace-format"), catalog.formats().all()),
        key -> new Traces(keys, catalog).open(path, records));
  }

  /** Equal for two paths to one file under one name. */
  private static Object identityOf(Path path) {
    try {
      return Files.isRegularFile(path) ? List.of(path.toRealPath(), Workload.nameOf(path)) : path;
    } catch (IOException e) {
      throw BadInputException.of(path, e);
    }
  }
}
