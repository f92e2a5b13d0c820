package llcsim.runner.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Folders;
import llcsim.core.support.ScratchFile;

/**
 * The folder that an experiment's results go to. Earlier results there are kept, not overwritten.
 */
public final class ResultFolder {
  private static final String CSV = "results.csv";
  private static final String JSON = "results.json";

  private final Path folder;

  /** Creates the folder and checks that it can be written to. */
  public ResultFolder(Path folder) {
    this.folder = folder;
    Folders.createWritable(folder, "results");
  }

  /** Writes both files, and returns a line that says where they and any earlier ones are. */
  public String save(Results results) {
    try (ScratchFile csv = ScratchFile.in(folder);
        ScratchFile json = ScratchFile.in(folder)) {
      try (Writer csvOut = Files.newBufferedWriter(csv.path());
          Writer jsonOut = Files.newBufferedWriter(json.path())) {
        CsvResults.write(results, csvOut);
        new JsonResults(results).write(jsonOut);
      }
      boolean unchanged = holds(CSV, csv) && holds(JSON, json);
      String earlier =
          unchanged
              ? ""
              : moveEarlierResults()
                  .map(moved -> " (the earlier ones are in " + moved + ")")
                  .orElse("");
      csv.moveTo(folder.resolve(CSV));
      json.moveTo(folder.resolve(JSON));
      return "Results: " + folder.resolve(CSV) + " and " + folder.resolve(JSON) + earlier;
    } catch (IOException e) {
      throw new BadInputException(
          folder + ": cannot write the results: " + BadInputException.reason(e), e);
    }
  }

  private boolean holds(String name, ScratchFile content) throws IOException {
    return Files.isRegularFile(folder.resolve(name))
        && Files.mismatch(folder.resolve(name), content.path()) < 0;
  }

  private Optional<Path> moveEarlierResults() throws IOException {
    List<String> present =
        Stream.of(CSV, JSON).filter(name -> Files.exists(folder.resolve(name))).toList();
    if (present.isEmpty()) {
      return Optional.empty();
    }
    Path free =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> folder.resolve("earlier").resolve(Integer.toString(number)))
            .filter(candidate -> !Files.exists(candidate))
            .findFirst()
            .orElseThrow();
    Files.createDirectories(free);
    for (String name : present) {
      Files.move(folder.resolve(name), free.resolve(name));
    }
    return Optional.of(free);
  }
}
