package llcsim.runner;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The files of conf/monitoring and their manual, against a running experiment. */
class MonitoringTest extends MetricsFixture {
  private static final Path GRAFANA = Prometheus.CONF.resolve("grafana");

  @Test
  @Tag("acceptance")
  void everyQueryOfTheRulesAndTheDashboardHasDataThatAgreesWithTheResults() throws Exception {
    Served served =
        serve(
            "out",
            trace("a"),
            trace("b"),
            slowPolicy(),
            SMALL_MACHINE,
            "--mix",
            "a,b",
            "--policy",
            "lru,drrip,ehc,slow");
    try (Prometheus prometheus = new Prometheus(folder, served.url.getPort())) {
      prometheus.awaitReady();
      await(
          () -> prometheus.now("llcsim_run:mpki:rate30s{policy='slow'}"),
          found -> !found.isEmpty());
      promtool("metrics <" + write("running.txt", served.scrape().text()).getFileName());

      release();
      Scrape last = served.lastScrape();
      promtool("metrics <" + write("last.txt", last.text()).getFileName());
      awaitRulesAfterTheEnd(prometheus);
      assertThat(prometheus.rules())
          .hasSize(
              Files.readString(Prometheus.CONF.resolve("rules.yml")).split("- record:").length - 1)
          .allSatisfy(
              rule -> {
                assertThat(rule.get("health").asText()).as("%s", rule).isEqualTo("ok");
                assertThat(prometheus.sinceStart(rule.get("query").asText()))
                    .as("%s", rule)
                    .isNotEmpty();
              });
      checkDashboard(prometheus);
      assertThat(prometheus.labelValues("llcsim_policy_events_total", "statistic"))
          .contains(AWKWARD);
      checkFigures(prometheus, new Reply(0, "", "", folder.resolve("out")));
    }
    served.stop().expectDone();
  }

  @Test
  @Tag("acceptance")
  void promtoolAcceptsTheConfigAndTheRules() throws Exception {
    process("promtool", "check", "config", Prometheus.CONF.resolve("prometheus.yml")).expectDone();
    process("promtool", "check", "rules", Prometheus.CONF.resolve("rules.yml")).expectDone();
  }

  @Test
  void theManualListsEveryMetricAndRuleAndNoOther() throws Exception {
    Scrape page =
        serve("out", trace("a"), SMALL_MACHINE, "--policy", "lru,drrip,hawkeye").lastScrape();
    Set<String> names = names(Files.readString(Prometheus.CONF.resolve("rules.yml")));
    page.values().keySet().forEach(series -> names.add(series.name()));
    assertThat(names(Files.readString(HOME.resolve("docs/monitoring.md")))).isEqualTo(names);
  }

  @Test
  void theProvisioningFilesLeadToTheDashboardAndItsDataSource() throws IOException {
    assertThat(GRAFANA.resolve("grafana.ini"))
        .content()
        .contains(
            "http_addr = 127.0.0.1", "provisioning = ${LLCSIM_MONITORING}/grafana/provisioning");
    assertThat(GRAFANA.resolve("provisioning/dashboards/llcsim.yml"))
        .content()
        .contains("path: ${LLCSIM_MONITORING}/grafana/dashboards\n");
    assertThat(GRAFANA.resolve("provisioning/datasources/llcsim.yml"))
        .content()
        .contains("uid: " + dashboard().at("/templating/list/0/current/value").asText() + "\n");
  }

  private static Set<String> names(String text) {
    return Pattern.compile("llcsim_[a-z][\\w:]*")
        .matcher(text)
        .results()
        .map(name -> name.group())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static JsonNode dashboard() throws IOException {
    return new ObjectMapper().readTree(GRAFANA.resolve("dashboards/llcsim.json").toFile());
  }

  private void promtool(String check) throws Exception {
    assertThat(process("sh", "-c", "promtool check " + check).expectDone().out()).isEmpty();
  }

  /** Waits for a scrape of the final page, and then for both groups of rules to have seen it. */
  private static void awaitRulesAfterTheEnd(Prometheus prometheus) throws Exception {
    double ended = System.currentTimeMillis() / 1e3;
    await(
        () -> prometheus.now("timestamp(llcsim_progress_ratio) > " + ended),
        found -> !found.isEmpty());
    double scraped = System.currentTimeMillis() / 1e3;
    for (String rule : List.of("llcsim_run:hit_rate", "llcsim_policy:speedup")) {
      await(
          () -> prometheus.now("timestamp(" + rule + ") > " + scraped), found -> !found.isEmpty());
    }
  }

  /** Asks each panel's queries with the variables at All, and then with one choice for each. */
  private static void checkDashboard(Prometheus prometheus) throws IOException {
    Map<String, String> all = new HashMap<>();
    Map<String, List<String>> choices = new HashMap<>();
    for (JsonNode variable : dashboard().at("/templating/list")) {
      if (variable.get("type").asText().equals("query")) {
        Matcher query =
            Pattern.compile("label_values\\((.*), (\\w+)\\)")
                .matcher(expand(variable.get("query"), all));
        assertThat(query.matches()).isTrue();
        List<String> values = prometheus.labelValues(query.group(1), query.group(2));
        choices.put(variable.get("name").asText(), values);
        all.put(variable.get("name").asText(), variable.path("allValue").asText(values.get(0)));
      }
    }
    assertThat(choices.get("policy")).containsExactly("drrip", "ehc", "lru", "slow");
    assertThat(choices.get("workload")).containsExactly("a", "a+b", "b");
    Map<String, String> chosen = new HashMap<>(all);
    chosen.putAll(Map.of("policy", "slow", "role", "single", "workload", "a"));
    List<JsonNode> queries = dashboard().findValues("expr");
    assertThat(queries).isNotEmpty();
    for (JsonNode query : queries) {
      assertThat(prometheus.sinceStart(expand(query, all))).as("%s", query).isNotEmpty();
      JsonNode narrowed = prometheus.sinceStart(expand(query, chosen));
      assertThat(narrowed).as("%s", query).isNotEmpty();
      assertThat(narrowed.findValuesAsText("policy")).as("%s", query).isSubsetOf("slow");
      assertThat(narrowed.findValuesAsText("workload")).as("%s", query).isSubsetOf("a");
    }
  }

  private static String expand(JsonNode query, Map<String, String> variables) {
    return Pattern.compile("\\$(\\w+)")
        .matcher(query.asText())
        .replaceAll(variable -> requireNonNull(variables.get(variable.group(1)), variable.group()));
  }

  private static void checkFigures(Prometheus prometheus, Reply reply) throws IOException {
    for (Map<String, String> row : reply.rows()) {
      String core =
          "{policy='%s', role='%s', workload='%s', core='%s'}"
              .formatted(row.get("policy"), row.get("role"), row.get("workload"), row.get("core"));
      check(prometheus, "llcsim_core:mpki" + core, number(row, "mpki"));
      check(prometheus, "llcsim_core:ipc" + core, number(row, "ipc"));
    }
    for (String role : List.of("single", "mix")) {
      List<Map<String, String>> rows =
          reply.rows().stream()
              .filter(row -> row.get("policy").equals("ehc") && row.get("role").equals(role))
              .toList();
      ToDoubleFunction<String> sum =
          column -> rows.stream().mapToDouble(row -> number(row, column)).sum();
      double instructions = sum.applyAsDouble("instructions");
      double mpki = 1000 * sum.applyAsDouble("llc_demand_misses") / instructions;
      double hitRate = sum.applyAsDouble("llc_hits") / sum.applyAsDouble("llc_accesses");
      String ehc = "{policy='ehc', role='" + role + "'}";
      check(prometheus, "llcsim_policy:mpki" + ehc, mpki);
      check(prometheus, "llcsim_policy:hit_rate" + ehc, hitRate);
      check(prometheus, "llcsim_policy:ipc" + ehc, instructions / sum.applyAsDouble("cycles"));
      check(
          prometheus,
          "llcsim_policy:speedup" + ehc,
          Math.sqrt(number(rows.get(0), "speedup") * number(rows.get(1), "speedup")));
      if (role.equals("mix")) {
        check(prometheus, "llcsim_run:mpki" + ehc, mpki);
        check(prometheus, "llcsim_run:hit_rate" + ehc, hitRate);
        check(prometheus, "llcsim_run:ipc" + ehc, sum.applyAsDouble("ipc"));
      }
    }
  }

  private static void check(Prometheus prometheus, String query, double expected)
      throws IOException {
    JsonNode found = prometheus.now(query);
    assertThat(found).as(query).hasSize(1);
    assertThat(found.at("/0/value/1").asDouble()).as(query).isCloseTo(expected, within(1e-5));
  }
}
