package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import llcsim.runner.cli.Main;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** Runs experiments in the background with their metrics served, and reads the pages. */
@Timeout(300)
abstract class MetricsFixture extends CommandLineFixture {
  /** A name that needs every escape, and that looks like the rest of a page. */
  static final String AWKWARD = "a\"b\\c\n# TYPE x {y} 1";

  static final List<String> SMALL_MACHINE =
      set("llc.size-per-core=64KB", "l2.size=8KB", "l1d.size=4KB", "mark-interval=100");

  private static final Pattern SAMPLE = Pattern.compile("(\\w+)(?:\\{(.*)})? (\\S+)");
  private static final Pattern LABEL =
      Pattern.compile("\\G(\\w+)=\"((?:[^\"\\\\]|\\\\.)*)\"(?:,|$)");

  private final List<Served> started = new ArrayList<>();

  record Series(String name, Map<String, String> labels) {}

  /** One scrape. It is refused if a line is malformed or a series is given twice. */
  record Scrape(String text, Map<Series, Double> values) {
    static Scrape of(String text) {
      Map<Series, Double> values = new LinkedHashMap<>();
      for (String line : text.split("\n")) {
        if (!line.startsWith("#")) {
          Matcher sample = SAMPLE.matcher(line);
          assertThat(sample.matches()).as(line).isTrue();
          Map<String, String> labels =
              LABEL
                  .matcher(Objects.toString(sample.group(2), ""))
                  .results()
                  .collect(Collectors.toMap(m -> m.group(1), m -> m.group(2).translateEscapes()));
          Series series = new Series(sample.group(1), labels);
          assertThat(values.put(series, Double.valueOf(sample.group(3)))).as(line).isNull();
        }
      }
      return new Scrape(text, values);
    }

    /** The samples of {@code llcsim_NAME} that have these labels, each as {@code key=value}. */
    Map<Series, Double> select(String name, String... labels) {
      Map<Series, Double> found = new LinkedHashMap<>();
      String fullName = "llcsim_" + name;
      values.forEach(
          (series, value) -> {
            if (series.name().equals(fullName)
                && Stream.of(labels)
                    .map(label -> label.split("=", 2))
                    .allMatch(label -> label[1].equals(series.labels().get(label[0])))) {
              found.put(series, value);
            }
          });
      return found;
    }

    /** Their sum. There must be some. */
    double sum(String name, String... labels) {
      Collection<Double> found = select(name, labels).values();
      assertThat(found).as(name + List.of(labels)).isNotEmpty();
      return found.stream().mapToDouble(Double::doubleValue).sum();
    }

    List<String> labelValues(String name, String label) {
      return select(name).keySet().stream()
          .map(series -> series.labels().get(label))
          .filter(Objects::nonNull)
          .distinct()
          .toList();
    }
  }

  /** An experiment that lingers until it is stopped. */
  final class Served {
    private final StringWriter err = new StringWriter();
    private final Path results;
    private final FutureTask<Integer> status;
    private final Thread thread;
    final URI url;

    private Served(Path results, Stream<Object> arguments) throws Exception {
      this.results = results;
      String[] line =
          Stream.concat(
                  Stream.of("run", "--out", results, "--cache", folder.resolve("cache")),
                  Stream.concat(Stream.of("--metrics", "0", "--linger", "1h"), arguments))
              .map(Object::toString)
              .toArray(String[]::new);
      status =
          new FutureTask<>(
              () -> Main.execute(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), line));
      thread = new Thread(status);
      thread.start();
      started.add(this);
      awaitMessage("/metrics");
      url = URI.create(err.toString().replaceFirst("(?s).*(http://\\S+).*", "$1"));
    }

    HttpURLConnection request(String method, String path) throws IOException {
      HttpURLConnection connection = (HttpURLConnection) url.resolve(path).toURL().openConnection();
      connection.setRequestMethod(method);
      return connection;
    }

    Scrape scrape() throws IOException {
      return Scrape.of(body(request("GET", "/metrics")));
    }

    Scrape scrapeWhen(Predicate<Scrape> ready) throws Exception {
      return await(this::scrape, ready);
    }

    /** Waits until the results are written. */
    Scrape lastScrape() throws Exception {
      awaitMessage("Serving the final metrics");
      return scrape();
    }

    Reply stop() throws Exception {
      awaitMessage("Serving the final metrics");
      started.remove(this);
      thread.interrupt();
      return new Reply(status.get(), "", err.toString(), results);
    }

    private void awaitMessage(String message) throws Exception {
      await(err::toString, text -> text.contains(message) || status.isDone());
      assertThat(err.toString()).contains(message);
    }
  }

  /** A second experiment with the same name reuses the first one's results. */
  Served serve(String name, Object... arguments) throws Exception {
    return new Served(
        folder.resolve(name),
        Stream.of(arguments)
            .flatMap(
                argument ->
                    argument instanceof List<?> list ? list.stream() : Stream.of(argument)));
  }

  @AfterEach
  void stopAll() throws Exception {
    release();
    for (Served served : List.copyOf(started)) {
      served.stop();
    }
  }

  static <T> T await(Callable<T> probe, Predicate<T> ready) throws Exception {
    T value = probe.call();
    while (!ready.test(value)) {
      Thread.sleep(50);
      value = probe.call();
    }
    return value;
  }

  static String body(HttpURLConnection connection) throws IOException {
    try (InputStream in =
        connection.getResponseCode() < 400
            ? connection.getInputStream()
            : connection.getErrorStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** The flags for a short random trace with this name. */
  List<Object> trace(String name) throws IOException {
    return List.of("--trace", traceFile(name));
  }

  Path traceFile(String name) throws IOException {
    return Program.random(name.hashCode(), 30_000, 2000 + 500 * (name.charAt(0) % 4))
        .writeTo(folder.resolve(name + ".champsimtrace"));
  }

  /**
   * The flags for the policy {@code slow}, which crawls until it is released. Its statistics are as
   * odd as a plugin's can be: a gauge fails while it crawls, and a counter falls.
   */
  List<Object> slowPolicy() throws IOException {
    String source =
        """
        import java.nio.file.*;
        import llcsim.api.policy.*;
        public class Slow implements PolicyFactory {
          public String name() { return "slow"; }
          public String description() { return "a test's policy"; }
          public ReplacementPolicy create(PolicyContext context) {
            String awkward = new String(java.util.Base64.getDecoder().decode("%s"));
            Counter fills = context.counter(awkward, awkward);
            Counter falling = context.counter("falling", "");
            boolean[] released = {false};
            context.gauge("late", "", () -> 7 / (released[0] ? 1 : 0));
            return new ReplacementPolicy() {
              public void onHit(Access access, int way) {}
              public void onFill(Access access, int way) {
                fills.increment();
                falling.add(-1);
                released[0] = released[0] || Files.exists(Path.of("%s"));
                java.util.concurrent.locks.LockSupport.parkNanos(released[0] ? 0 : 20_000_000);
              }
              public int victim(Access access) { return 0; }
            };
          }
        }
        """
            .formatted(
                Base64.getEncoder().encodeToString(AWKWARD.getBytes(StandardCharsets.UTF_8)),
                folder.resolve("released"));
    return List.of("--plugins", write("Slow.java", source));
  }

  void release() throws IOException {
    write("released", "");
  }
}
