package llcsim.core.support;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** The name of a temporary file, which is deleted on closing or at exit unless it was moved. */
public record ScratchFile(Path path) implements Closeable {
  /** A new name in the folder. The file itself is not created. */
  public static ScratchFile in(Path folder) {
    Path path = folder.resolve("." + UUID.randomUUID() + ".tmp");
    path.toFile().deleteOnExit();
    return new ScratchFile(path);
  }

  /** Replaces the target in one step. */
  public void moveTo(Path target) throws IOException {
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
