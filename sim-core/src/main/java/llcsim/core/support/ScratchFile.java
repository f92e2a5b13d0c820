package llcsim.core.support;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name of a temporary file, which is deleted on closing or at exit unless it was moved. */
public record ScratchFile(Path path) implements Closeable {
  /** A name tells which process made it, and on which machine. */
  private static final Pattern NAME =
      Pattern.compile("\\.llcsim-(\\p{XDigit}+)-(\\d{1,18})-\\p{XDigit}+\\.tmp");

  private static final String MACHINE = machine();
  private static final String OWNER =
      ".llcsim-" + MACHINE + "-" + ProcessHandle.current().pid() + "-";
  private static final AtomicLong SERIAL = new AtomicLong(System.nanoTime());

  /** Another machine's file is taken as abandoned when it has not been written to for so long. */
  private static final Duration ABANDONED = Duration.ofDays(2);

  /** A new name in the folder. The file itself is not created. */
  public static ScratchFile in(Path folder) {
    Path path = folder.resolve(OWNER + Long.toHexString(SERIAL.incrementAndGet()) + ".tmp");
    path.toFile().deleteOnExit();
    return new ScratchFile(path);
  }

  /** Deletes what killed processes left in a folder. */
  public static void removeAbandoned(Path folder) {
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      Matcher name = NAME.matcher(file.getName());
      if (name.matches()
          && ((name.group(1).equals(MACHINE)
                  && ProcessHandle.of(Long.parseLong(name.group(2))).isEmpty())
              || file.lastModified() < System.currentTimeMillis() - ABANDONED.toMillis())) {
        file.delete();
      }
    }
  }

  /** Replaces the target in one step. */
  public void moveTo(Path target) throws IOException {
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }

  /** Equal for processes whose numbers can be compared. Without /proc, for no two processes. */
  private static String machine() {
    try {
      return Integer.toHexString(
          (Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
                  + Files.readSymbolicLink(Path.of("/proc/self/ns/pid")))
              .hashCode());
    } catch (IOException notLinux) {
      return Integer.toHexString(new Random().nextInt());
    }
  }
}
