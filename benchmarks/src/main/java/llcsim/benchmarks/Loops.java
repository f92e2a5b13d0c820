package llcsim.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks of the hot loops, each in a JVM of its own and on one thread. */
final class Loops {
  private Loops() {}

  static void measure(Path trace) throws RunnerException {
    Map<String, Double> rates = new LinkedHashMap<>();
    new Runner(
            new OptionsBuilder()
                .param("trace", trace.toAbsolutePath().toString())
                .forks(1)
                .warmupIterations(2)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(500))
                .timeUnit(TimeUnit.MICROSECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .run()
        .forEach(
            result ->
                rates.put(
                    Objects.requireNonNullElse(
                        result.getParams().getParam("policy"),
                        result.getPrimaryResult().getLabel()),
                    result.getPrimaryResult().getStatistics().getPercentile(50)));
    double lru = requireNonNull(rates.get("lru"));
    rates.forEach(
        (name, rate) ->
            Bench.report(
                name,
                rate,
                name.endsWith("Instructions")
                    ? "M instructions/s"
                    : String.format(
                        Locale.ROOT, "M requests/s; %.1f x the time of lru", lru / rate)));
  }
}
