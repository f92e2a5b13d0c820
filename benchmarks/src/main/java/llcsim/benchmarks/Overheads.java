package llcsim.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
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

  void metrics() throws Exception {
    bench.simulate("", longReplay, "--policy", "lru");
    List<Object> sweep =
        List.of("--set", "sweep.llc.ways=[4,8,16]", "--policy", "lru,drrip,hawkeye,ehc");
    AtomicInteger scrapes = new AtomicInteger();
    List<List<Cost>> rounds =
        bench.rounds(
            1,
            List.of(
                () -> kept("plain.csv", bench.simulate("", longReplay, sweep)),
                () -> kept("served.csv", served(sweep, Optional.empty())),
                () -> kept("scraped.csv", served(sweep, Optional.of(scrapes)))));
    if (Files.mismatch(bench.file("plain.csv"), bench.file("scraped.csv")) >= 0
        || scrapes.get() == 0) {
      throw new IOException(
          scrapes.get() == 0 ? "no scrape succeeded" : "scraping changed the results");
    }
    Bench.report("without --metrics", "s", rounds, round -> round.get(0).wall());
    Bench.report(
        "--metrics adds",
        "%",
        rounds,
        round -> 100 * (round.get(1).wall() / round.get(0).wall() - 1));
    Bench.report(
        "--metrics and a scrape each second add (same results)",
        "%",
        rounds,
        round -> 100 * (round.get(2).wall() / round.get(0).wall() - 1));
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
    List<List<Cost>> rounds =
        bench.rounds(
            1,
            List.of(
                () -> bench.simulate("", longReplay, "--policy", "lru"),
                () -> bench.simulate("", longReplay, "--policy", "copy", "--plugins", jar),
                () -> bench.simulate("", trace, "--measure", "1000", "--policy", "lru"),
                () ->
                    bench.simulate(
                        "", trace, "--measure", "1000", "--policy", "copy", "--plugins", source)));
    Bench.report(
        "LRU from a jar over the built-in one",
        "x",
        rounds,
        round -> round.get(1).wall() / round.get(0).wall());
    Bench.report(
        "compiling a source plugin adds",
        "s",
        rounds,
        round -> round.get(3).wall() - round.get(2).wall());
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

  private Cost kept(String name, Cost cost) throws IOException {
    Files.copy(
        bench.file("out/results.csv"), bench.file(name), StandardCopyOption.REPLACE_EXISTING);
    return cost;
  }

  private Cost served(List<Object> experiment, Optional<AtomicInteger> scrapes) throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    Optional<Future<?>> scraping =
        scrapes.map(
            count ->
                timer.scheduleAtFixedRate(
                    () -> count.addAndGet(scrape(port) ? 1 : 0), 1, 1, TimeUnit.SECONDS));
    try {
      return bench.simulate("", longReplay, experiment, "--metrics", port);
    } finally {
      scraping.ifPresent(future -> future.cancel(false));
      timer.shutdown();
    }
  }

  private static boolean scrape(int port) {
    try (InputStream page =
        URI.create("http://127.0.0.1:" + port + "/metrics")
            .toURL()
            .openConnection(java.net.Proxy.NO_PROXY)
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
