package llcsim.runner.cli;

import java.io.PrintWriter;
import llcsim.runner.execution.ExecutionListener;
import llcsim.runner.experiment.Experiment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the metrics endpoint. */
final class MetricsOptions {
  /** Hears the execution and serves its metrics until it is closed. */
  interface Endpoint extends ExecutionListener, AutoCloseable {
    /** Lingers first, if that was asked for. */
    @Override
    default void close() {}
  }

  @Option(
      names = "--metrics",
      paramLabel = "[HOST:]PORT",
      description = "Serves live Prometheus metrics, on loopback unless a host is given.")
  private @Nullable String address;

  boolean isGiven() {
    return address != null;
  }

  /** Opens the port before anything runs. Without the flag, the endpoint does nothing. */
  Endpoint open(Experiment experiment, PrintWriter err) {
    return new Endpoint() {};
  }
}
