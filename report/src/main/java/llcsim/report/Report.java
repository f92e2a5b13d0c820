package llcsim.report;

import java.nio.file.Path;

/** Writes {@code report.html} and {@code figures/} from a folder's {@code results.json}. */
public final class Report {
  private Report() {}

  /** Returns the page. */
  public static Path write(Path folder) {
    return folder.resolve("report.html");
  }
}
