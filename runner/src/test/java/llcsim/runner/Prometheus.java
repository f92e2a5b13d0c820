package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A real Prometheus on loopback, with the shipped files but for the target's port and the pace. */
final class Prometheus implements AutoCloseable {
  static final Path CONF = CommandLineFixture.HOME.resolve("conf/monitoring");

  private final long start = Instant.now().getEpochSecond();
  private final Process process;
  private final Path log;
  private String address = "";

  Prometheus(Path folder, int targetPort) throws Exception {
    Files.copy(CONF.resolve("rules.yml"), folder.resolve("rules.yml"));
    Path config =
        Files.writeString(
            folder.resolve("prometheus.yml"),
            Files.readString(CONF.resolve("prometheus.yml"))
                .replace(":9464", ":" + targetPort)
                .replace("_interval: 5s", "_interval: 1s"));
    log = folder.resolve("prometheus.log");
    process =
        new ProcessBuilder(
                "prometheus",
                "--config.file=" + config,
                "--web.listen-address=127.0.0.1:0",
                "--storage.tsdb.path=" + folder.resolve("tsdb"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  void awaitReady() throws Exception {
    Pattern listening = Pattern.compile("\"Listening on\" address=(127\\.0\\.0\\.1:\\d+)\\s");
    Predicate<String> ready =
        listening.asPredicate().and(text -> text.contains("ready to receive web requests"));
    String text =
        MetricsFixture.await(() -> Files.readString(log), ready.or(any -> !process.isAlive()));
    assertThat(text).matches(ready);
    address = listening.matcher(text).results().findFirst().orElseThrow().group(1);
  }

  /** The series that an expression has now. */
  JsonNode now(String expression) throws IOException {
    return get("query?query=" + encode(expression)).get("result");
  }

  /** The series that it has had since the start, as a dashboard's panel asks for them. */
  JsonNode sinceStart(String expression) throws IOException {
    long end = Instant.now().getEpochSecond() + 1;
    return get("query_range?step=1&start=" + start + "&end=" + end + "&query=" + encode(expression))
        .get("result");
  }

  List<String> labelValues(String selector, String label) throws IOException {
    List<String> values = new ArrayList<>();
    get("label/" + label + "/values?match%5B%5D=" + encode(selector))
        .forEach(value -> values.add(value.asText()));
    return values;
  }

  List<JsonNode> rules() throws IOException {
    return get("rules").findParents("query");
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private JsonNode get(String call) throws IOException {
    URL url = URI.create("http://" + address + "/api/v1/" + call).toURL();
    JsonNode answer =
        new ObjectMapper().readTree(MetricsFixture.body((HttpURLConnection) url.openConnection()));
    assertThat(answer.get("status").asText()).as("%s", answer).isEqualTo("success");
    return answer.get("data");
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }
}
