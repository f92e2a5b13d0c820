package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags of the metrics, and how their server treats its clients. */
class MetricsEndpointTest extends MetricsFixture {
  private List<Object> experiment;

  @BeforeEach
  void writeTrace() throws IOException {
    experiment = List.of("--trace", loads("t.txt", 1, 2, 1), "--policy", "lru");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "x",
        "65536",
        "-1",
        "94 64",
        "localhost",
        "localhost:",
        "::1:9464",
        "http://localhost:9464"
      })
  void aMalformedAddressIsRefused(String address) {
    run(experiment, "--metrics=" + address).expectRefusal("--metrics", "is not [HOST:]PORT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "soon", "-5s", "5 days", "1e9s"})
  void aMalformedTimeIsRefused(String time) {
    run(experiment, "--metrics", 0, "--linger=" + time).expectRefusal("--linger", "is not a time");
  }

  @Test
  void lingeringNeedsMetrics() {
    run(experiment, "--linger", "30s").expectRefusal("--linger", "needs --metrics");
  }

  @Test
  void aPortInUseIsRefused() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      run(experiment, "--metrics", taken.getLocalPort(), "--linger", "1h")
          .expectRefusal("cannot listen on 127.0.0.1:" + taken.getLocalPort(), "in use");
    }
  }

  @Test
  void lingeringEndsByItselfAndNeverFollowsARefusal() throws IOException {
    assertThat(run(experiment, "--metrics", "127.0.0.1:0", "--linger", "10ms").expectDone().err())
        .contains("Serving the final metrics");
    Reply refused = run(experiment, "--metrics", 0, "--linger", "1h", "--out", write("file", ""));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).doesNotContain("Serving");
  }

  @Test
  void onlyTheMetricsAndAnIndexAreServedOnLoopback() throws Exception {
    Served served = serve("out", experiment);
    assertThat(served.url).hasHost("127.0.0.1");
    assertThat(body(served.request("GET", "/"))).contains("href=\"metrics\"");
    HttpURLConnection head = served.request("HEAD", "/metrics?any=query");
    assertThat(head.getResponseCode()).isEqualTo(200);
    assertThat(head.getContentType()).startsWith("text/plain; version=0.0.4");
    assertThat(head.getContentLength()).isPositive();
    for (String path : List.of("/metrics/", "/metricsx", "/results.csv")) {
      assertThat(served.request("GET", path).getResponseCode()).as(path).isEqualTo(404);
    }
    for (String method : List.of("POST", "PUT", "DELETE", "OPTIONS")) {
      HttpURLConnection refused = served.request(method, "/metrics");
      assertThat(refused.getResponseCode()).as(method).isEqualTo(405);
      assertThat(refused.getHeaderField("Allow")).isEqualTo("GET, HEAD");
    }
  }

  @Test
  void stuckClientsHoldUpNeitherAScrapeNorTheRunsNorTheExit() throws Exception {
    Served served = serve("out", trace("a"), slowPolicy(), SMALL_MACHINE, "--policy", "slow,lru");
    InetSocketAddress address = new InetSocketAddress(served.url.getHost(), served.url.getPort());
    String request = "GET /metrics HTTP/1.1\r\nHost: localhost\r\n\r\n";
    // Silent, stopped in mid-request, or asking for more than the buffers hold and never reading.
    List<String> sent = new ArrayList<>(List.of(request.repeat(400)));
    sent.addAll(Collections.nCopies(30, ""));
    sent.addAll(Collections.nCopies(30, "GET /metr"));
    List<Socket> clients = new ArrayList<>();
    try {
      for (String text : sent) {
        Socket client = new Socket();
        clients.add(client);
        client.setReceiveBufferSize(1024);
        client.connect(address);
        client.getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
      }
      assertThat(served.scrape().sum("runs", "state=done")).isLessThan(2);
      release();
      assertThat(served.lastScrape().sum("runs", "state=done")).isEqualTo(2);
      served.stop().expectDone();
    } finally {
      for (Socket client : clients) {
        client.close();
      }
    }
  }

  @Test
  @Tag("acceptance")
  void withoutTheFlagNoMetricsCodeIsLoaded() throws Exception {
    Object[] launch = {"env", "LLCSIM_JAVA_OPTS=-Xlog:class+load", HOME.resolve("llcsim"), "run"};
    String[] packages = {"io.micrometer.", "com.sun.net.httpserver.", "llcsim.runner.metrics."};
    assertThat(process(List.of(launch), experiment).expectDone().out()).doesNotContain(packages);
    assertThat(process(List.of(launch), experiment, "--metrics", 0).expectDone().out())
        .contains(packages);
  }
}
