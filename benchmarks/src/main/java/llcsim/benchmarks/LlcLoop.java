package llcsim.benchmarks;

import java.io.IOException;
import java.util.function.IntSupplier;
import llcsim.api.AccessType;
import llcsim.core.llc.Llc;
import llcsim.core.llc.LlcSetup;
import llcsim.core.llc.Outcome;
import llcsim.core.stream.Event;
import llcsim.core.stream.StreamReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The LLC and its policy alone, on a real trace's requests held in arrays. */
@State(Scope.Thread)
public class LlcLoop {
  private static final int INSTRUCTIONS = 20_000_000;
  private static final int REQUESTS = 500_000;

  /** A textbook LRU cache, with no policy interface and no counts by type. */
  private static final String PLAIN = "plain array-scan LRU";

  @Param("")
  public String trace = "";

  @Param({
    PLAIN,
    "lru",
    "srrip",
    "drrip",
    "ship",
    "ship++",
    "mpppb",
    "hawkeye",
    "ehc",
    "ehc-region",
    "mockingjay"
  })
  public String policy = "";

  private final AccessType[] types = new AccessType[REQUESTS];
  private final long[] pcs = new long[REQUESTS];
  private final long[] addresses = new long[REQUESTS];
  private IntSupplier pass = () -> 0;

  /** JMH makes it. */
  public LlcLoop() {}

  @Setup
  public void load() throws IOException {
    try (Workbench workbench = new Workbench(trace, INSTRUCTIONS)) {
      StreamReader events = workbench.stream.open();
      for (int i = 0; i < REQUESTS; ) {
        Event event = events.next();
        if (event == Event.END) {
          events.rewind();
        } else if (event == Event.REQUEST) {
          types[i] = events.type();
          pcs[i] = events.pc();
          addresses[i++] = events.address();
        }
      }
      if (policy.equals(PLAIN)) {
        PlainLru cache = new PlainLru(workbench.machine.llc().geometry());
        pass = () -> cache.hits(addresses);
      } else {
        Llc llc = new Llc(workbench.policy(policy), LlcSetup.of(workbench.machine), null);
        pass = () -> hits(llc);
      }
    }
  }

  @Benchmark
  @OperationsPerInvocation(REQUESTS)
  public int requests() {
    return pass.getAsInt();
  }

  private int hits(Llc llc) {
    int hits = 0;
    for (int i = 0; i < REQUESTS; i++) {
      hits += llc.access(0, types[i], pcs[i], addresses[i]) == Outcome.HIT ? 1 : 0;
    }
    return hits;
  }
}
