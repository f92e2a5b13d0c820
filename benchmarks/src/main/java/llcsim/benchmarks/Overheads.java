package llcsim.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import llcsim.api.Provider;
import llcsim.core.support.Checksums;

/** What starting, scraping, plugins and a run's length cost beside the simulation itself. */
final class Overheads {
  private final Bench bench;
  private final List<Object> trace;

  /** A long replay, so that start-up hardly counts. */
  private final List<Object> longReplay;

  Overheads(Bench bench, Path file) {
    this.bench = bench;
    trace = List.of("--trace", file);
    longReplay = List.of("--trace", file, "--set", "repeat=true", "--measure", "450M");
  }

  void start() throws Exception {
    Path bare =
        Files.writeString(
            bench.file("Bare.java"), "class Bare { public static void main(String[] args) {} }");
    bench.time(tool("javac"), bare);
    List<List<Cost>> rounds =
        bench.rounds(
            5,
            List.of(
                () -> bench.time(tool("java"), "-cp", bench.file(""), "Bare"),
                () -> bench.time(Bench.HOME.resolve("llcsim"), "list")));
    Bench.report("a bare JVM", "s", rounds, round -> round.get(0).wall());
    Bench.report("llcsim list", "s", rounds, round -> round.get(1).wall());
  }

  /** Each has half a processor, so a scrape every two seconds is one for each second of its own. */
  void metrics() throws Exception {
    bench.simulate("", longReplay, "--policy", "lru");
    List<String> sweep = List.of("--set", "sweep.llc.size-per-core=[1MB,2MB,4MB]");
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    AtomicInteger scrapes = new AtomicInteger();
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    Future<?> scraping =
        timer.scheduleAtFixedRate(
            () -> scrapes.addAndGet(scrape(port) ? 1 : 0), 2, 2, TimeUnit.SECONDS);
    List<Cost> costs;
    try {
      costs =
          bench.sideBySide(
              List.of(longReplay, sweep), List.of(longReplay, sweep, "--metrics", port));
    } finally {
      scraping.cancel(false);
      timer.shutdown();
    }
    if (Files.mismatch(bench.file("first/results.json"), bench.file("second/results.json")) >= 0) {
      throw new IOException("scraping changed the results");
    }
    Bench.report("without --metrics, processor time", costs.get(0).cpu(), "s");
    Bench.report(
        "--metrics and " + scrapes + " scrapes add, with the same results",
        100 * (costs.get(1).cpu() / costs.get(0).cpu() - 1),
        "%");
  }

  void plugins() throws Exception {
    Path source =
        Files.writeString(
            bench.file("Lru.java"),
            Files.readString(
                    Bench.HOME.resolve("policy-lru/src/main/java/llcsim/policy/lru/Lru.java"))
                .replace("llcsim.policy.lru", "copy")
                .replace("\"lru\"", "\"copy\""));
    Path classes = bench.file("classes");
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("llcsim.api.policy.PolicyFactory"),
        "copy.Lru");
    Path jar = bench.file("copy.jar");
    bench.time(tool("javac"), "-cp", Checksums.locationOf(Provider.class), "-d", classes, source);
    bench.time(tool("jar"), "cf", jar, "-C", classes, ".");
    bench.simulate("", longReplay, "--policy", "lru");
    List<Cost> costs =
        bench.sideBySide(
            List.of(longReplay, "--policy", "lru"),
            List.of(longReplay, "--policy", "copy", "--plugins", jar));
    Bench.report(
        "LRU from a jar over the built-in one, in processor time",
        costs.get(1).cpu() / costs.get(0).cpu(),
        "x");
    List<List<Cost>> rounds =
        bench.rounds(
            1,
            List.of(
                () -> bench.simulate("", trace, "--measure", "1000", "--policy", "lru"),
                () ->
                    bench.simulate(
                        "", trace, "--measure", "1000", "--policy", "copy", "--plugins", source)));
    Bench.report(
        "compiling a source plugin adds",
        "s",
        rounds,
        round -> round.get(1).wall() - round.get(0).wall());
  }

  /** With no garbage collector, the heap in use at the end is all that was ever allocated. */
  void heap() throws Exception {
    Pattern used = Pattern.compile("Heap: .* (\\d+)([KM]) \\([\\d.]+%\\) used");
    for (String length : List.of("4.5M", "45M")) {
      bench.emptyCache();
      bench.simulate(
          "-Xmx1g -XX:+UnlockExperimentalVMOptions -XX:+UseEpsilonGC -Xlog:gc",
          trace,
          "--measure",
          length);
      MatchResult last =
          used.matcher(bench.lastOutput())
              .results()
              .reduce((earlier, later) -> later)
              .orElseThrow();
      Bench.report(
          "all that six policies allocate on " + length + " instructions",
          Long.parseLong(last.group(1)) / (last.group(2).equals("K") ? 1024.0 : 1),
          "MB");
    }
  }

  private static boolean scrape(int port) {
    try (InputStream page =
        URI.create("http://127.0.0.1:" + port + "/metrics")
            .toURL()
            .openConnection(Proxy.NO_PROXY)
            .getInputStream()) {
      return page.readAllBytes().length > 0;
    } catch (IOException notUpYet) {
      return false;
    }
  }

  private static Path tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }
}
