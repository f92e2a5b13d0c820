package llcsim.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs and times commands in a scratch folder, and prints figures. */
final class Bench implements AutoCloseable {
  static final Path HOME = Path.of(System.getProperty("llcsim.home", "."));
  static final List<String> WINDOW = List.of("--warmup", "15M", "--measure", "30M");

  /** The shell's {@code times} gives user and system time, for itself and then for its children. */
  private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m(\\d+[.,]?\\d*)s");

  private final Path scratch = Files.createTempDirectory("llcsim-benchmark");
  private final AtomicInteger commands = new AtomicInteger();
  private final int rounds;
  private volatile String lastOutput = "";

  Bench(int rounds) throws IOException {
    this.rounds = rounds;
  }

  Path file(String name) {
    return scratch.resolve(name);
  }

  String lastOutput() {
    return lastOutput;
  }

  /** Runs {@code llcsim run} into an empty results folder. An argument may be a list of them. */
  Cost simulate(String javaOptions, Object... arguments) throws IOException, InterruptedException {
    return simulate(List.of(), "out", javaOptions, arguments);
  }

  /**
   * Runs two experiments at once on one processor, with results in the folders {@code first} and
   * {@code second}. Other load then slows both alike, so their processor times can show a
   * difference of one percent.
   */
  List<Cost> sideBySide(List<Object> first, List<Object> second) throws Exception {
    List<String> pinned = List.of("taskset", "-c", "0");
    FutureTask<Cost> other =
        new FutureTask<>(() -> simulate(pinned, "second", "", second.toArray()));
    new Thread(other).start();
    return List.of(simulate(pinned, "first", "", first.toArray()), other.get());
  }

  private Cost simulate(List<String> prefix, String out, String javaOptions, Object[] arguments)
      throws IOException, InterruptedException {
    delete(file(out));
    return time(
        prefix,
        "env",
        "LLCSIM_JAVA_OPTS=" + javaOptions,
        HOME.resolve("llcsim"),
        "run",
        "--out",
        file(out),
        "--cache",
        file("cache"),
        words(arguments));
  }

  void emptyCache() throws IOException {
    delete(file("cache"));
  }

  Cost time(Object... command) throws IOException, InterruptedException {
    Path log = file("log" + commands.incrementAndGet());
    Path times = Path.of(log + ".times");
    ProcessBuilder builder =
        new ProcessBuilder(words("sh", "-c", "\"$@\" && times >\"$0\"", times, words(command)))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double wall = (System.nanoTime() - start) / 1e9;
    lastOutput = Files.readString(log);
    if (status != 0) {
      throw new IOException(String.join(" ", words(command)) + " failed:\n" + lastOutput);
    }
    return new Cost(
        wall,
        MINUTES_AND_SECONDS
            .matcher(Files.readString(times))
            .results()
            .skip(2)
            .mapToDouble(
                time ->
                    60 * Double.parseDouble(time.group(1))
                        + Double.parseDouble(time.group(2).replace(',', '.')))
            .sum());
  }

  /** Takes the measurements in turn, so that a change in the machine's load hits them alike. */
  List<List<Cost>> rounds(int times, List<Callable<Cost>> measurements) throws Exception {
    List<List<Cost>> all = new ArrayList<>();
    for (int round = 0; round < rounds * times; round++) {
      List<Cost> costs = new ArrayList<>();
      for (Callable<Cost> measurement : measurements) {
        costs.add(measurement.call());
      }
      all.add(costs);
    }
    return all;
  }

  /** Prints a figure's median over the rounds, and its range. */
  static void report(
      String what, String unit, List<List<Cost>> rounds, ToDoubleFunction<List<Cost>> figure) {
    double[] sorted = rounds.stream().mapToDouble(figure).sorted().toArray();
    report(
        what,
        sorted[sorted.length / 2],
        unit + String.format(Locale.ROOT, " (%.2f to %.2f)", sorted[0], sorted[sorted.length - 1]));
  }

  static void report(String what, double value, String unit) {
    System.out.printf(Locale.ROOT, "  %-58s %9.2f %s%n", what, value, unit);
  }

  @Override
  public void close() throws IOException {
    delete(scratch);
  }

  private static List<String> words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
        .map(Object::toString)
        .toList();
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
