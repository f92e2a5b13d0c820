package llcsim.runner.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import llcsim.core.distil.StreamCache;
import llcsim.core.distil.StreamSpec;
import llcsim.core.plugin.Configured;
import llcsim.core.plugin.Provenance;
import llcsim.core.replay.RunResult;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Checksums;
import llcsim.core.support.ScratchFile;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.experiment.Simulation;

/**
 * The finished simulations of a results folder, a file each. A file's name is a checksum of all
 * that decides the result, so a changed experiment neither finds an old result nor overwrites one.
 * Any number of processes may add to it at once.
 */
public final class RunStore {
  /** "llcrun" and the format's version, which is also part of each name. */
  private static final long MAGIC = 0x6C6C6372756E_0001L;

  private final Path folder;
  private final StreamCache cache;
  private final String builtIns;
  private final Map<StreamSpec, String> streamKeys = new ConcurrentHashMap<>();

  public RunStore(Experiment experiment, StreamCache cache) {
    folder = experiment.out().resolve("runs");
    this.cache = cache;
    // A built-in policy may use the code of another.
    builtIns =
        experiment.catalog().policies().all().stream()
            .map(Configured::provenance)
            .filter(Provenance::isBuiltIn)
            .map(Provenance::sha256)
            .collect(Collectors.joining());
  }

  /** Whether nothing has ever been stored, so that no look-up is needed. */
  public boolean isNew() {
    return !Files.isDirectory(folder);
  }

  /** It is empty if the simulation has not been made, or if its file is damaged. */
  public Optional<RunResult> find(Simulation simulation) {
    try {
      byte[] bytes = Files.readAllBytes(fileOf(simulation));
      int length = bytes.length - Integer.BYTES;
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
      return length > 0
              && ByteBuffer.wrap(bytes).getInt(length) == checksum(bytes, length)
              && in.readLong() == MAGIC
          ? Optional.of(RunCodec.read(in))
          : Optional.empty();
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  public void put(Simulation simulation, RunResult result) {
    try (ScratchFile scratch = ScratchFile.in(Files.createDirectories(folder))) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(bytes);
      out.writeLong(MAGIC);
      RunCodec.write(result, out);
      out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
      Files.write(scratch.path(), bytes.toByteArray());
      scratch.moveTo(fileOf(simulation));
    } catch (IOException e) {
      throw new BadInputException(
          folder
              + ": cannot store a finished run: "
              + BadInputException.reason(e)
              + "; the same command carries on from the runs that are stored",
          e);
    }
  }

  /** Deletes the temporary files of killed processes. */
  public void tidy() {
    ScratchFile.removeAbandoned(folder);
  }

  private Path fileOf(Simulation simulation) {
    List<String> streams = simulation.streams().stream().map(this::keyOf).toList();
    return folder.resolve(
        Checksums.ofText(List.of(MAGIC, builtIns, streams, simulation.replay()).toString())
            + ".run");
  }

  private String keyOf(StreamSpec stream) {
    String key = streamKeys.get(stream);
    if (key == null) {
      key = cache.keyOf(stream);
      streamKeys.put(stream, key);
    }
    return key;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
