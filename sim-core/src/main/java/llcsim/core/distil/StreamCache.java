package llcsim.core.distil;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import llcsim.api.Provider;
import llcsim.core.stream.RequestStream;
import llcsim.core.stream.StreamFile;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Checksums;
import llcsim.core.support.Folders;
import llcsim.core.support.Progress;
import llcsim.core.support.ScratchFile;
import llcsim.core.trace.TraceFile;

/** A folder of request streams, each named by a checksum of everything that decides its content. */
public final class StreamCache {
  private final CacheSettings settings;
  private final TraceChecksums checksums;
  private final Set<Path> used = ConcurrentHashMap.newKeySet();
  private volatile boolean overflowed;

  /** Creates the folder if need be. */
  public StreamCache(CacheSettings settings) {
    this.settings = settings;
    Folders.createWritable(folder(), "cache");
    ScratchFile.removeAbandoned(folder());
    checksums = new TraceChecksums(folder());
  }

  public Path folder() {
    return settings.folder();
  }

  /** A trace's SHA-256. The first call for a new file reads all of it. */
  public String checksumOf(TraceFile trace) {
    return checksums.of(trace);
  }

  /**
   * The checksum of the model's code, the trace's content, and every setting that shapes a stream.
   */
  public String keyOf(StreamSpec spec) {
    return Checksums.ofText(
        List.of(
                Checksums.ofCode(StreamCache.class),
                Checksums.ofCode(Provider.class),
                checksumOf(spec.trace()),
                spec.trace().format(),
                spec.trace().isTimed() ? spec.core() : spec.cores(),
                spec.window())
            .toString());
  }

  /** Opens the stream if an intact one is there. */
  public Optional<RequestStream> find(StreamSpec spec) {
    Path file = fileOf(spec);
    Optional<RequestStream> found = RequestStream.ifIntact(file);
    if (found.isPresent()) {
      file.toFile().setLastModified(System.currentTimeMillis());
    }
    return found;
  }

  /**
   * Distils a stream, and leaves it open. It is written beside its final name and then renamed, so
   * that no other process sees half of it.
   *
   * @param early is given the stream as it starts to grow, if its length is known by then
   */
  public RequestStream distil(StreamSpec spec, Progress progress, Consumer<RequestStream> early) {
    try (ScratchFile scratch = ScratchFile.in(folder())) {
      StreamFile file = StreamFile.create(scratch.path());
      try {
        Path target = fileOf(spec);
        spec.plannedLength()
            .ifPresent(
                length ->
                    early.accept(
                        new RequestStream(
                            file, spec.trace().isTimed(), length, spec.warmupOf(length), 0, 0)));
        RequestStream stream = Distiller.distil(spec, file, progress);
        checksums.checkUnchanged(spec.trace());
        scratch.moveTo(target);
        trim();
        return stream;
      } catch (IOException | RuntimeException | Error e) {
        file.close();
        throw e;
      }
    } catch (IOException e) {
      throw new BadInputException(
          folder()
              + ": cannot write to the cache: "
              + BadInputException.reason(e)
              + "; make room, or choose another with --cache",
          e);
    }
  }

  /** Enforces the limit. */
  public void trim() {
    if (new CacheFolder(folder())
        .trim(settings.limit()).stream().anyMatch(entry -> used.contains(entry.file()))) {
      overflowed = true;
    }
  }

  /** Whether the limit has pushed out a stream that this process used. */
  public boolean overflowed() {
    return overflowed;
  }

  private Path fileOf(StreamSpec spec) {
    Path file = folder().resolve(keyOf(spec) + CacheFolder.SUFFIX);
    used.add(file);
    return file;
  }
}
