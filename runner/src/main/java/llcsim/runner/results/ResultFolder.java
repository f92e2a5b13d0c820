package llcsim.runner.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Folders;
import llcsim.core.support.ScratchFile;
import llcsim.report.Report;

/**
 * The folder that an experiment's results go to. Earlier results there are kept, not overwritten.
 */
public final class ResultFolder implements AutoCloseable {
  private static final String CSV = "results.csv";
  private static final String JSON = "results.json";
  private static final String INTERVALS = "intervals.csv";
  private static final List<String> FILES = List.of(INTERVALS, CSV, JSON);

  private final Path folder;
  private final FolderLock lock;

  private interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Creates the folder, checks that it can be written to, and takes it for this process. */
  public ResultFolder(Path folder) {
    this.folder = folder;
    checkVersion(folder.resolve(JSON));
    Folders.createWritable(folder, "results");
    lock = new FolderLock(folder);
    ScratchFile.removeAbandoned(folder);
  }

  /**
   * Writes the files and the report, and returns lines that say where they and any earlier ones
   * are.
   */
  public synchronized String save(Results results) {
    try (ScratchFile csv = ScratchFile.in(folder);
        ScratchFile json = ScratchFile.in(folder);
        ScratchFile intervals = ScratchFile.in(folder)) {
      Map<String, ScratchFile> fresh = new LinkedHashMap<>();
      if (CsvResults.hasIntervals(results)) {
        fresh.put(INTERVALS, write(intervals, out -> CsvResults.writeIntervals(results, out)));
      }
      fresh.put(CSV, write(csv, out -> CsvResults.write(results, out)));
      fresh.put(JSON, write(json, new JsonResults(results)::write));
      String earlier =
          keepEarlierResults(fresh)
              .map(kept -> " (the earlier ones are in " + kept + ")")
              .orElse("");
      if (!fresh.containsKey(INTERVALS)) {
        Files.deleteIfExists(folder.resolve(INTERVALS));
      }
      for (Map.Entry<String, ScratchFile> file : fresh.entrySet()) {
        file.getValue().moveTo(folder.resolve(file.getKey()));
      }
      return "Results: "
          + folder.resolve(CSV)
          + " and "
          + folder.resolve(JSON)
          + earlier
          + "\nReport: "
          + Report.write(folder);
    } catch (IOException e) {
      throw new BadInputException(
          folder
              + ": cannot write the results: "
              + BadInputException.reason(e)
              + "; the same command carries on from the runs that are stored",
          e);
    }
  }

  @Override
  public void close() {
    lock.close();
  }

  private static ScratchFile write(ScratchFile file, Content content) throws IOException {
    try (Writer out = Files.newBufferedWriter(file.path())) {
      content.writeTo(out);
    }
    sync(file.path());
    return file;
  }

  /** A power cut must not leave a new name with no content. */
  private static void sync(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(false);
    }
  }

  /** Copies the present files if any is about to change, so that a crash leaves a whole set. */
  private Optional<Path> keepEarlierResults(Map<String, ScratchFile> fresh) throws IOException {
    List<String> present =
        FILES.stream().filter(name -> Files.exists(folder.resolve(name))).toList();
    boolean changes = false;
    for (String name : present) {
      changes |=
          !fresh.containsKey(name)
              || Files.mismatch(folder.resolve(name), fresh.get(name).path()) >= 0;
    }
    if (!changes) {
      return Optional.empty();
    }
    Path earlier = folder.resolve("earlier");
    Path copies = Files.createDirectories(earlier.resolve(".incomplete"));
    for (String name : FILES) {
      Files.deleteIfExists(copies.resolve(name));
      if (present.contains(name)) {

        try (OutputStream out = Files.newOutputStream(copies.resolve(name))) {
          Files.copy(folder.resolve(name), out);
        }
        sync(copies.resolve(name));
      }
    }
    Path free =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> earlier.resolve(Integer.toString(number)))
            .filter(candidate -> !Files.exists(candidate))
            .findFirst()
            .orElseThrow();
    return Optional.of(Files.move(copies, free, StandardCopyOption.ATOMIC_MOVE));
  }

  private static void checkVersion(Path json) {
    if (!Files.isRegularFile(json)) {
      return;
    }
    try (JsonParser parser = new JsonFactory().createParser(json.toFile())) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME
          && !parser.currentName().equals("format_version")) {
        parser.nextToken();
        parser.skipChildren();
      }
      long version = parser.nextLongValue(0);
      if (version > Results.FORMAT_VERSION) {
        throw new BadInputException(
            json
                + ": format version "
                + version
                + " is newer than this llcsim, which writes version "
                + Results.FORMAT_VERSION
                + "; upgrade, or choose another folder with --out");
      }
    } catch (IOException notOurs) {
      // It is kept with the earlier results, like any other.
    }
  }
}
