package llcsim.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.config.ConfigLoader;
import llcsim.core.config.Keys;
import llcsim.core.distil.Distiller;
import llcsim.core.machine.Machine;
import llcsim.core.machine.MachineReader;
import llcsim.core.machine.Window;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Configured;
import llcsim.core.stream.RequestStream;
import llcsim.core.support.Progress;
import llcsim.core.trace.TraceFile;

/** The default machine and the start of a trace, distilled into a temporary file. */
final class Workbench implements AutoCloseable {
  final Catalog catalog;
  final Machine machine;
  final Window window;
  final TraceFile trace;
  final RequestStream stream;
  private final Path file = Files.createTempFile("llcsim-benchmark", ".stream");

  Workbench(String path, int instructions) throws IOException {
    Keys keys = new ConfigLoader().set("measure=" + instructions).load();
    catalog = Catalog.load(keys);
    machine = new MachineReader(keys, catalog).read(1);
    window = Window.read(keys);
    trace = TraceFile.open(Path.of(path), catalog.formats().all(), false);
    stream = distil();
  }

  RequestStream distil() throws IOException {
    return Distiller.distil(trace, machine, window, file, new Progress());
  }

  Configured<PolicyFactory> policy(String name) {
    return catalog.policies().get(name, "the benchmark");
  }

  @Override
  public void close() throws IOException {
    stream.close();
    Files.delete(file);
  }
}
