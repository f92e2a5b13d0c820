package llcsim.core.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import llcsim.api.trace.MalformedTraceException;
import llcsim.core.config.Quantities;
import org.jspecify.annotations.Nullable;

/** The files of a zip, one after another, each checked against its checksum. */
final class ZipContent extends InputStream {
  private static final Pattern IGNORED =
      Pattern.compile("(.*/)?(__MACOSX/.*|\\.DS_Store|\\._[^/]*)");
  private static final int END_RECORD_BYTES = 22;
  private static final int END_SIGNATURE = 0x06054b50;
  private static final int NAMES_SHOWN = 3;

  private final ZipFile zip;
  private final List<ZipEntry> entries;
  private final CRC32 crc = new CRC32();
  private @Nullable InputStream current;
  private int index;

  ZipContent(Path file) throws IOException {
    checkEnd(file);
    // Every byte is a character of this set, so no name is refused.
    zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    entries =
        zip.stream()
            .filter(entry -> !entry.isDirectory() && !IGNORED.matcher(entry.getName()).matches())
            .collect(Collectors.toCollection(ArrayList::new));
    if (areNumberedParts()) {
      entries.sort(
          Comparator.comparing((ZipEntry entry) -> entry.getName().length())
              .thenComparing(ZipEntry::getName));
    }
  }

  long length() {
    return entries.stream().mapToLong(ZipEntry::getSize).sum();
  }

  /** Says so if files that are not drmemtrace's chunks are joined. */
  Optional<String> caveat() {
    if (entries.size() < 2
        || entries.stream().allMatch(entry -> entry.getName().matches("(.*/)?chunk\\.\\d+"))) {
      return Optional.empty();
    }
    return Optional.of(
        "the zip's %s files are read as one trace: %s%s"
            .formatted(
                entries.size(),
                entries.stream()
                    .limit(NAMES_SHOWN)
                    .map(ZipContent::nameOf)
                    .collect(Collectors.joining(", ")),
                entries.size() > NAMES_SHOWN ? ", ..." : ""));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    for (; index < entries.size(); index++) {
      ZipEntry entry = entries.get(index);
      if (current == null) {
        current = zip.getInputStream(entry);
        crc.reset();
      }
      int count = current.read(into, offset, length);
      if (count >= 0) {
        crc.update(into, offset, count);
        return count;
      }
      current.close();
      current = null;
      if (crc.getValue() != entry.getCrc()) {
        throw new ZipException("the checksum of " + nameOf(entry) + " is wrong");
      }
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private boolean areNumberedParts() {
    return entries.stream().map(entry -> entry.getName().replaceAll("\\d+", "0")).distinct().count()
        == 1;
  }

  private static String nameOf(ZipEntry entry) {
    return entry.getName().replaceAll("[^ -~]", "?");
  }

  /** The JDK would pass over bytes after the end record and its comment. */
  private static void checkEnd(Path file) throws IOException {
    ByteBuffer tail;
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - END_RECORD_BYTES - 0xFFFF));
      tail = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
    }
    for (int comment = 0; comment + END_RECORD_BYTES <= tail.limit(); comment++) {
      int end = tail.limit() - comment;
      if (tail.getInt(end - END_RECORD_BYTES) == END_SIGNATURE
          && tail.getChar(end - Character.BYTES) == comment) {
        return;
      }
    }
    throw new MalformedTraceException(
        "byte " + Quantities.format(Files.size(file)),
        "the zip does not end in its directory: it is cut, or other bytes follow it");
  }
}
