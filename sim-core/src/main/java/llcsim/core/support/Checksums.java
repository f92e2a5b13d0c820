package llcsim.core.support;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** SHA-256 checksums, in hexadecimal. */
public final class Checksums {
  private static final Map<Path, String> CODE = new ConcurrentHashMap<>();

  private Checksums() {}

  public static String ofText(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** The checksum of the files' contents, one after another. For one file it is sha256sum's. */
  public static String ofFiles(List<Path> files) {
    MessageDigest digest = sha256();
    byte[] buffer = new byte[1 << 16];
    for (Path file : files) {
      try (InputStream in = Files.newInputStream(file)) {
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          digest.update(buffer, 0, read);
        }
      } catch (IOException e) {
        throw BadInputException.of(file, e);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** The checksum of the jar or class folder that a class came from. */
  public static String ofCode(Class<?> type) {
    return CODE.computeIfAbsent(locationOf(type), Checksums::ofTree);
  }

  private static String ofTree(Path code) {
    try (Stream<Path> files = Files.walk(code)) {
      return ofFiles(files.filter(Files::isRegularFile).sorted().toList());
    } catch (IOException e) {
      throw BadInputException.of(code, e);
    }
  }

  /** The jar or class folder that a class came from. */
  public static Path locationOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
