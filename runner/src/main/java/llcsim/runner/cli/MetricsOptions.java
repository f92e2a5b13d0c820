package llcsim.runner.cli;

import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import llcsim.core.support.BadInputException;
import llcsim.runner.execution.ExecutionListener;
import llcsim.runner.experiment.Experiment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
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
      converter = AddressReader.class,
      description = "Serves live Prometheus metrics, on loopback unless a host is given.")
  private @Nullable InetSocketAddress address;

  @Option(
      names = "--linger",
      paramLabel = "TIME",
      converter = TimeReader.class,
      description = "Keeps serving the metrics for this long after the last run, such as 30s.")
  private @Nullable Duration linger;

  /** Whether either flag is. */
  boolean isGiven() {
    return address != null || linger != null;
  }

  /** Opens the port before anything runs. Without the flag, the endpoint does nothing. */
  Endpoint open(Experiment experiment, PrintWriter err) {
    if (address != null) {
      return ServedMetrics.open(
          experiment, address, Objects.requireNonNullElse(linger, Duration.ZERO), err);
    }
    if (linger != null) {
      throw new BadInputException("--linger keeps the metrics endpoint up, so it needs --metrics");
    }
    return new Endpoint() {};
  }

  /** Reads an address, without looking its host up. */
  static final class AddressReader implements CommandLine.ITypeConverter<InetSocketAddress> {
    private static final int MAX_PORT = 65535;

    @Override
    public InetSocketAddress convert(String text) {
      Matcher parts =
          Pattern.compile("(?:([\\w.-]+|\\[[\\w:.%-]+])?:)?(\\d{1,5})").matcher(text.strip());
      if (!parts.matches() || Integer.parseInt(parts.group(2)) > MAX_PORT) {
        throw new CommandLine.TypeConversionException(
            "'"
                + text
                + "' is not [HOST:]PORT with a port up to 65535, such as 9464, localhost:9464 or [::1]:9464");
      }
      return InetSocketAddress.createUnresolved(
          Objects.requireNonNullElse(parts.group(1), "127.0.0.1"),
          Integer.parseInt(parts.group(2)));
    }
  }

  /** Reads a time. A bare number is seconds. */
  static final class TimeReader implements CommandLine.ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      Matcher parts =
          Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(ms|s|sec|m|min|h|)")
              .matcher(text.strip().toLowerCase(Locale.ROOT));
      if (!parts.matches()) {
        throw new CommandLine.TypeConversionException(
            "'" + text + "' is not a time such as 500ms, 30s, 5m or 1h");
      }
      long millis =
          switch (parts.group(2)) {
            case "ms" -> 1;
            case "m", "min" -> 60_000;
            case "h" -> 3_600_000;
            default -> 1000;
          };
      return Duration.ofMillis(Math.round(Double.parseDouble(parts.group(1)) * millis));
    }
  }
}
