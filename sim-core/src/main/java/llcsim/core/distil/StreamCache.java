package llcsim.core.distil;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import llcsim.api.Provider;
import llcsim.core.machine.Machine;
import llcsim.core.machine.Window;
import llcsim.core.stream.RequestStream;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Checksums;
import llcsim.core.support.Folders;
import llcsim.core.support.Progress;
import llcsim.core.support.ScratchFile;
import llcsim.core.trace.TraceFile;

/** A folder of request streams, each named by a checksum of everything that decides its content. */
public final class StreamCache {
  private final Path folder;
  private final String simulator =
      Checksums.ofCode(StreamCache.class) + Checksums.ofCode(Provider.class);

  /** Creates the folder if need be. */
  public StreamCache(Path folder) {
    this.folder = folder;
    Folders.createWritable(folder, "cache");
  }

  public Path folder() {
    return folder;
  }

  /** The trace's stream, distilled now unless an intact one is there. */
  public RequestStream streamOf(
      TraceFile trace, Machine machine, Window window, Progress progress) {
    Object hardware = trace.isTimed() ? machine.core() : machine.cores();
    Path file =
        folder.resolve(
            Checksums.ofText(
                    List.of(simulator, trace.sha256(), trace.format(), hardware, window).toString())
                + ".stream");
    return RequestStream.ifIntact(file)
        .orElseGet(() -> distil(trace, machine, window, file, progress));
  }

  /** Writes beside the final name and renames, so that no other process sees half a stream. */
  private RequestStream distil(
      TraceFile trace, Machine machine, Window window, Path file, Progress progress) {
    try (ScratchFile scratch = ScratchFile.in(folder)) {
      RequestStream stream = Distiller.distil(trace, machine, window, scratch.path(), progress);
      scratch.moveTo(file);
      return new RequestStream(
          file,
          stream.timed(),
          stream.length(),
          stream.warmup(),
          stream.requests(),
          stream.wraps());
    } catch (IOException e) {
      throw new BadInputException(
          folder
              + ": cannot write to the cache: "
              + BadInputException.reason(e)
              + "; choose another with --cache",
          e);
    }
  }
}
