package llcsim.core.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prepares the folders that llcsim writes to. */
public final class Folders {
  private Folders() {}

  /** Creates a folder and tries it, so that a failure comes before the work and not after. */
  public static void createWritable(Path folder, String purpose) {
    try (ScratchFile probe = ScratchFile.in(Files.createDirectories(folder))) {
      Files.createFile(probe.path());
    } catch (IOException e) {
      throw new BadInputException(
          folder + ": cannot use it as the " + purpose + " folder: " + BadInputException.reason(e),
          e);
    }
  }
}
