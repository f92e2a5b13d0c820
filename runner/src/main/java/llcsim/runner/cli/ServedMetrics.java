package llcsim.runner.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import llcsim.core.support.BadInputException;
import llcsim.runner.experiment.Experiment;
import llcsim.runner.metrics.ExperimentMetrics;
import llcsim.runner.metrics.MetricsServer;

/**
 * The endpoint of {@code --metrics}. Without that flag, this class and its libraries never load.
 */
final class ServedMetrics extends ExperimentMetrics implements MetricsOptions.Endpoint {
  private final MetricsServer server;
  private final Duration linger;
  private final PrintWriter err;

  private ServedMetrics(
      Experiment experiment, InetSocketAddress address, Duration linger, PrintWriter err)
      throws IOException {
    super(experiment);
    this.linger = linger;
    this.err = err;
    server = new MetricsServer(address, this);
    err.println("Metrics are at " + server.url());
  }

  static MetricsOptions.Endpoint open(
      Experiment experiment, InetSocketAddress given, Duration linger, PrintWriter err) {
    String problem = "--metrics: cannot listen on " + given.getHostString() + ":" + given.getPort();
    try {
      InetAddress host = InetAddress.getByName(given.getHostString());
      return new ServedMetrics(
          experiment, new InetSocketAddress(host, given.getPort()), linger, err);
    } catch (UnknownHostException e) {
      throw new BadInputException(problem + ": no such host", e);
    } catch (IOException e) {
      throw new BadInputException(problem + ": " + BadInputException.reason(e), e);
    }
  }

  @Override
  public void close() {
    try (server) {
      if (hasBegun() && !linger.isZero()) {
        err.println(
            "Serving the final metrics for "
                + TimeLeft.format(linger.toMillis() / 1e3)
                + "; Ctrl-C stops at once.");
        Thread.sleep(linger.toMillis());
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
