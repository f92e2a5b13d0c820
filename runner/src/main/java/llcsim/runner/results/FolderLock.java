package llcsim.runner.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import llcsim.core.support.BadInputException;

/** Keeps a results folder to one process at a time. The system frees it when that process dies. */
final class FolderLock implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;

  FolderLock(Path folder) {
    file = folder.resolve(".lock");
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
    if (isTaken()) {
      close();
      throw new BadInputException(
          folder
              + ": another llcsim is using this results folder; wait for it to end, or choose another with --out");
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  private boolean isTaken() {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return true;
    } catch (IOException noLocksHere) {
      // Some cluster file systems have none. Each file is still replaced in one step.
      return false;
    }
  }
}
