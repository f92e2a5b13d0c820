package llcsim.core.distil;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import llcsim.core.stream.StreamFile;
import llcsim.core.stream.Trailer;
import llcsim.core.support.BadInputException;
import llcsim.core.support.ScratchFile;

/**
 * Lists and removes the files of a cache folder. It knows them by their names, and leaves all
 * others alone. Another process may be doing the same, so any of them can vanish at any time.
 */
public final class CacheFolder {
  static final String SUFFIX = ".stream";

  private static final String KEY = "[0-9a-f]{64}";

  /** A cached stream. */
  public record Entry(Path file, long bytes, Instant lastUsed) {
    /** What it holds, unless it is damaged or another version wrote it. */
    public Optional<Trailer> trailer() {
      try (StreamFile stream = StreamFile.open(file)) {
        return Trailer.of(stream);
      } catch (IOException | BadInputException unreadable) {
        return Optional.empty();
      }
    }
  }

  private final Path folder;

  public CacheFolder(Path folder) {
    this.folder = folder;
  }

  /** The most recently used first. */
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (Path file : named(SUFFIX)) {
      try {
        BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
        entries.add(new Entry(file, facts.size(), facts.lastModifiedTime().toInstant()));
      } catch (IOException vanished) {
        // It is no entry any more.
      }
    }
    entries.sort(Comparator.comparing(Entry::lastUsed).reversed().thenComparing(Entry::file));
    return entries;
  }

  /** Removes the least recently used entries until the rest fit, and returns the removed ones. */
  List<Entry> trim(long limit) {
    List<Entry> removed = new ArrayList<>();
    long total = 0;
    for (Entry entry : entries()) {
      // One that cannot fit at all pushes no others out.
      total += entry.bytes() > limit ? 0 : entry.bytes();
      if ((total > limit || entry.bytes() > limit) && entry.file().toFile().delete()) {
        removed.add(entry);
      }
    }
    return removed;
  }

  /** Removes every entry. */
  public void clear() {
    for (Path file :
        Stream.concat(named(SUFFIX).stream(), named(TraceChecksums.SUFFIX).stream()).toList()) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw BadInputException.of(file, e);
      }
    }
    ScratchFile.removeAbandoned(folder);
  }

  private List<Path> named(String suffix) {
    Pattern name = Pattern.compile(KEY + Pattern.quote(suffix));
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> name.matcher(file.getFileName().toString()).matches()).toList();
    } catch (NoSuchFileException neverUsed) {
      return List.of();
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    }
  }
}
