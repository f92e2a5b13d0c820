package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import llcsim.api.policy.PolicyFactory;
import llcsim.core.config.ConfigLoader;
import llcsim.core.config.Keys;
import llcsim.core.distil.CacheSettings;
import llcsim.core.distil.StreamCache;
import llcsim.core.distil.StreamSpec;
import llcsim.core.machine.Machine;
import llcsim.core.machine.MachineReader;
import llcsim.core.machine.Window;
import llcsim.core.plugin.Catalog;
import llcsim.core.plugin.Configured;
import llcsim.core.replay.CoreResult;
import llcsim.core.replay.DirectRun;
import llcsim.core.replay.Replay;
import llcsim.core.replay.ReplaySpec;
import llcsim.core.replay.RunWatcher;
import llcsim.core.stream.RequestStream;
import llcsim.core.support.Progress;
import llcsim.core.trace.TraceFile;
import llcsim.runner.experiment.Traces;

/** One trace under LRU, replayed and with the LLC asked directly. */
record BothModes(CoreResult replayed, CoreResult direct) {
  static BothModes of(Path file, Path cache, Path preset, String warmup, String measure) {
    Keys keys =
        new ConfigLoader().addFile(preset).set("warmup=" + warmup).set("measure=" + measure).load();
    Catalog catalog = Catalog.load(keys);
    Machine machine = new MachineReader(keys, catalog).read(1);
    Window window = Window.read(keys);
    TraceFile trace = new Traces(keys, catalog).open(file);
    Configured<PolicyFactory> lru = catalog.policies().get("lru", "the test");
    StreamCache streams = new StreamCache(new CacheSettings(cache, Long.MAX_VALUE));
    StreamSpec spec = StreamSpec.of(trace, machine, window);
    try (RequestStream stream =
        streams.find(spec).orElseGet(() -> streams.distil(spec, new Progress(), early -> {}))) {
      return new BothModes(
          Replay.run(List.of(stream), ReplaySpec.of(machine, lru), cache, RunWatcher.NONE)
              .cores()
              .get(0),
          DirectRun.run(trace, machine, window, lru));
    }
  }

  void expectAgreement() {
    assertThat(replayed.llc().accesses())
        .isPositive()
        .isCloseTo(direct.llc().accesses(), withinPercentage(0.1));
    assertThat(replayed.llc().misses()).isCloseTo(direct.llc().misses(), withinPercentage(0.1));
    assertThat(replayed.llc().demandMisses())
        .isCloseTo(direct.llc().demandMisses(), withinPercentage(0.1));
    assertThat(replayed.ipc()).isCloseTo(direct.ipc(), withinPercentage(2));
  }
}
