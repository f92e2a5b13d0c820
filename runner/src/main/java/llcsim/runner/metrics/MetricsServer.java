package llcsim.runner.metrics;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Serves the metrics and an index page. Each request has its own thread, so none holds up another.
 */
public final class MetricsServer implements AutoCloseable {
  private static final String PATH = "/metrics";
  private static final String TEXT = "text/plain; charset=utf-8";
  private static final String INDEX =
      """
      <!DOCTYPE html>
      <html lang="en"><title>llcsim</title>
      <p>The live metrics of an llcsim experiment are at <a href="metrics">/metrics</a>.</html>
      """;

  private static final int MAX_CONNECTIONS = 512;

  /** The JDK's server takes its limits only from system properties. The times are in seconds. */
  private static final Map<String, Integer> LIMITS =
      Map.of(
          "jdk.httpserver.maxConnections", MAX_CONNECTIONS,
          "sun.net.httpserver.maxReqTime", 5,
          "sun.net.httpserver.maxRspTime", 30);

  private final HttpServer server;
  private final Page page;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "metrics");
            thread.setDaemon(true);
            return thread;
          });

  /** Starts to listen. */
  public MetricsServer(InetSocketAddress address, ExperimentMetrics metrics) throws IOException {
    LIMITS.forEach((name, limit) -> System.getProperties().putIfAbsent(name, limit.toString()));
    page = new Page(metrics);
    server = HttpServer.create(address, MAX_CONNECTIONS);
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
  }

  /** Where the metrics are. */
  public String url() {
    InetSocketAddress address = server.getAddress();
    String host = address.getAddress().getHostAddress();
    return "http://"
        + (address.getAddress() instanceof Inet6Address ? "[" + host + "]" : host)
        + ":"
        + address.getPort()
        + PATH;
  }

  /** Drops all clients, and waits for none. */
  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getRawPath();
      if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        send(exchange, HttpURLConnection.HTTP_BAD_METHOD, TEXT, "Only GET and HEAD are served.\n");
      } else if (path.equals(PATH)) {
        send(exchange, HttpURLConnection.HTTP_OK, Page.CONTENT_TYPE, page.write());
      } else if (path.equals("/")) {
        send(exchange, HttpURLConnection.HTTP_OK, "text/html; charset=utf-8", INDEX);
      } else {
        send(exchange, HttpURLConnection.HTTP_NOT_FOUND, TEXT, "The metrics are at /metrics.\n");
      }
    }
  }

  private static void send(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    send(exchange, status, type, List.of(body.getBytes(StandardCharsets.UTF_8)));
  }

  private static void send(HttpExchange exchange, int status, String type, List<byte[]> body)
      throws IOException {
    long length = body.stream().mapToLong(piece -> piece.length).sum();
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.getResponseHeaders().set("Content-Length", Long.toString(length));
      exchange.sendResponseHeaders(status, -1);
      return;
    }
    exchange.sendResponseHeaders(status, length);
    OutputStream out = new BufferedOutputStream(exchange.getResponseBody(), 1 << 15);
    for (byte[] piece : body) {
      out.write(piece);
    }
    out.flush();
  }
}
