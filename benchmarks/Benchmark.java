import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures llcsim through its launcher, as ratios within one run. From the project's folder:
 *
 * <pre>
 * java benchmarks/Benchmark.java speed TRACE.xz [CHAMPSIM]   six policies against xz -t
 * java benchmarks/Benchmark.java heap TRACE.xz               allocation against trace length
 * java benchmarks/Benchmark.java plugins TRACE.xz            LRU as a plugin against the built-in
 * </pre>
 *
 * The trace needs 45 million instructions. CHAMPSIM is a built ChampSim of July 2018, run once.
 */
final class Benchmark {
  private static final int ROUNDS = Integer.getInteger("rounds", 5);
  private static final String WINDOW = "--warmup 15M --measure 30M";
  private static final Path LRU = Path.of("policy-lru/src/main/java/llcsim/policy/lru/Lru.java");

  private final Path scratch;
  private final String trace;

  private Benchmark(Path scratch, String trace) {
    this.scratch = scratch;
    this.trace = trace;
  }

  public static void main(String[] args) throws Exception {
    if (args.length < 2 || !List.of("speed", "heap", "plugins").contains(args[0])) {
      System.err.println(
          "usage: java benchmarks/Benchmark.java speed|heap|plugins TRACE.xz [CHAMPSIM]");
      System.exit(2);
    }
    Benchmark benchmark = new Benchmark(Files.createTempDirectory("llcsim-benchmark"), args[1]);
    try {
      benchmark.time("", "./llcsim", "--version");
      switch (args[0]) {
        case "speed" -> benchmark.speed(Stream.of(args).skip(2).findFirst());
        case "heap" -> benchmark.heap();
        default -> benchmark.plugins();
      }
    } finally {
      delete(benchmark.scratch);
    }
  }

  private void speed(Optional<String> champSim) throws Exception {
    double[][] seconds =
        rounds(
            () -> time("", "xz", "-t", trace),
            () -> {
              delete(scratch.resolve("cache"));
              return simulate("-Xmx512m", WINDOW);
            },
            () -> simulate("-Xmx512m", WINDOW));
    report("xz -t", seconds[0], "s");
    report("six policies, empty cache", seconds[1], "s");
    report("  over xz -t", combine(seconds[1], seconds[0], (a, b) -> a / b), "x");
    report("six policies, trace already distilled", seconds[2], "s");
    if (champSim.isPresent()) {
      double one =
          time(
              "",
              champSim.get(),
              "-warmup_instructions",
              "15000000",
              "-simulation_instructions",
              "30000000",
              "-traces",
              trace);
      report("ChampSim, one policy", new double[] {one}, "s");
      report("  over llcsim's six", Arrays.stream(seconds[1]).map(six -> one / six).toArray(), "x");
    }
  }

  /** With no garbage collector, the heap in use at the end is all that was ever allocated. */
  private void heap() throws Exception {
    Pattern used = Pattern.compile("Heap: .* (\\d+[KM]) \\([\\d.]+%\\) used");
    for (String length : List.of("4.5M", "45M", "450M")) {
      simulate(
          "-Xmx512m -XX:+UnlockExperimentalVMOptions -XX:+UseEpsilonGC -Xlog:gc",
          "--set repeat=true --measure " + length);
      String allocated =
          used.matcher(Files.readString(scratch.resolve("log")))
              .results()
              .reduce((first, last) -> last)
              .orElseThrow()
              .group(1);
      System.out.println(
          length + " instructions, six policies: " + allocated + "B allocated in all");
    }
  }

  private void plugins() throws Exception {
    Path source = scratch.resolve("Lru.java");
    Files.writeString(
        source,
        Files.readString(LRU).replace("llcsim.policy.lru", "copy").replace("\"lru\"", "\"copy\""));
    Path classes = scratch.resolve("classes");
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("llcsim.api.policy.PolicyFactory"),
        "copy.Lru");
    Path jar = scratch.resolve("copy.jar");
    time(
        "",
        "javac",
        "-cp",
        "runner/target/lib/sim-api.jar",
        "-d",
        classes.toString(),
        source.toString());
    time("", "jar", "cf", jar.toString(), "-C", classes.toString(), ".");

    // A long replay, so that the policy's own speed is what is timed.
    String replay = "--set repeat=true --measure 450M --policy ";
    String instant = "--measure 1000 --policy ";
    simulate("", replay + "lru");
    double[][] seconds =
        rounds(
            () -> simulate("", replay + "lru"),
            () -> simulate("", replay + "copy", "--plugins", jar.toString()),
            () -> simulate("", instant + "lru"),
            () -> simulate("", instant + "copy", "--plugins", source.toString()));
    report("built-in LRU", seconds[0], "s");
    report("LRU from a jar, over built-in", combine(seconds[1], seconds[0], (a, b) -> a / b), "x");
    report("a source plugin adds", combine(seconds[3], seconds[2], (a, b) -> a - b), "s");
  }

  private double simulate(String javaOptions, String flags, String... more) throws Exception {
    Stream<String> start =
        Stream.of(
            "./llcsim",
            "run",
            "--trace",
            trace,
            "--out",
            scratch + "/out",
            "--cache",
            scratch + "/cache");
    return time(
        javaOptions,
        Stream.of(start, Stream.of(flags.split(" ")), Stream.of(more))
            .flatMap(words -> words)
            .toArray(String[]::new));
  }

  private double time(String javaOptions, String... command) throws Exception {
    Path log = scratch.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("LLCSIM_JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IllegalStateException(
          String.join(" ", command) + " failed:\n" + Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** Takes the measurements in turn, so that a change in the machine's load hits them alike. */
  @SafeVarargs
  private static double[][] rounds(Callable<Double>... measurements) throws Exception {
    double[][] seconds = new double[measurements.length][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < measurements.length; i++) {
        seconds[i][round] = measurements[i].call();
      }
    }
    return seconds;
  }

  private static double[] combine(double[] first, double[] second, DoubleBinaryOperator how) {
    return IntStream.range(0, ROUNDS)
        .mapToDouble(i -> how.applyAsDouble(first[i], second[i]))
        .toArray();
  }

  private static void report(String what, double[] values, String unit) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%-40s %6.2f %s (%.2f to %.2f)%n",
        what,
        sorted[sorted.length / 2],
        unit,
        sorted[0],
        sorted[sorted.length - 1]);
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
