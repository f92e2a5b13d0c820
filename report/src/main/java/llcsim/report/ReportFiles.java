package llcsim.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import llcsim.core.support.BadInputException;
import llcsim.core.support.ScratchFile;
import llcsim.report.page.Page;

/**
 * Puts the page and its figures in place, each in one step. A list in the figures' folder names the
 * files that llcsim wrote there, so that it can later remove those, and no others.
 */
final class ReportFiles {
  static final String PAGE = "report.html";

  private static final String LIST = ".llcsim-files";
  private static final String LIST_HEADER = "# Written by llcsim, format version 1\n";

  private ReportFiles() {}

  /** Returns the page. */
  static Path write(Path folder, String page, Map<String, String> figureFiles) {
    Path figures = folder.resolve(Page.FIGURES);
    try {
      Files.createDirectories(figures);
      ScratchFile.removeAbandoned(figures);
      removeStale(figures, figureFiles.keySet());
    } catch (IOException e) {
      throw BadInputException.of(figures, e);
    }
    replace(figures.resolve(LIST), LIST_HEADER + String.join("\n", figureFiles.keySet()) + "\n");
    for (Map.Entry<String, String> file : figureFiles.entrySet()) {
      replace(figures.resolve(file.getKey()), file.getValue());
    }
    replace(folder.resolve(PAGE), page);
    return folder.resolve(PAGE);
  }

  private static void removeStale(Path figures, Set<String> current) throws IOException {
    Path list = figures.resolve(LIST);
    if (!Files.isRegularFile(list)) {
      return;
    }
    Set<String> stale = new HashSet<>(Files.readAllLines(list, StandardCharsets.ISO_8859_1));
    stale.removeAll(current);
    // Going by the folder's own entries, a name in the list cannot lead out of it.
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(figures)) {
      for (Path entry : entries) {
        if (stale.contains(entry.getFileName().toString()) && Files.isRegularFile(entry)) {
          Files.deleteIfExists(entry);
        }
      }
    }
  }

  private static void replace(Path file, String content) {
    try (ScratchFile scratch = ScratchFile.in(file.resolveSibling(""))) {
      Files.write(scratch.path(), content.getBytes(StandardCharsets.UTF_8));
      scratch.moveTo(file);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }
}
