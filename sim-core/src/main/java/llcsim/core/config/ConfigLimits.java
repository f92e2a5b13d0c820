package llcsim.core.config;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import llcsim.core.support.BadInputException;

/** Refuses a configuration that is far beyond real use, before it fills the heap or the stack. */
final class ConfigLimits {
  /** For a file with all that it includes. */
  static final int MAX_BYTES = 2 << 20;

  static final int MAX_INCLUDES = 200;

  private static final int MAX_DEPTH = 32;
  private static final int MAX_TEXT = 8192;

  /** Values and characters, after substitution. */
  private static final long MAX_SIZE = 4L * MAX_BYTES;

  private static final int MAX_VALUES = 500_000;

  /** Substitutions that multiply each other would take for ever; real ones take milliseconds. */
  private static final Duration MAX_PROCESSOR_TIME = Duration.ofSeconds(4);

  private static final int POLL_MILLIS = 200;

  private long size;
  private int values;

  private ConfigLimits() {}

  /** Runs a step of the HOCON library, which has no limits of its own, and explains its failure. */
  static Config guarded(String place, Supplier<Config> step) {
    try {
      return step.get();
    } catch (ConfigException e) {
      throw HoconFiles.explain(e);
    } catch (StackOverflowError e) {
      throw new BadInputException(
          place
              + ": sections, lists or substitutions are nested too deeply; the limit is "
              + MAX_DEPTH
              + " levels");
    } catch (OutOfMemoryError e) {
      throw tooLarge(place);
    }
  }

  /**
   * Resolves substitutions. The library cannot be stopped, so it gets a thread that can be left
   * behind.
   */
  static Config resolve(String place, Supplier<Config> layers) {
    CompletableFuture<Config> resolving = new CompletableFuture<>();
    Thread thread =
        new Thread(
            () -> {
              try {
                resolving.complete(guarded(place, () -> layers.get().resolve()));
              } catch (RuntimeException e) {
                resolving.completeExceptionally(e);
              }
            },
            "substitutions");
    thread.setDaemon(true);
    thread.start();
    Config resolved = await(resolving, place);
    new ConfigLimits().visit(resolved.root(), 0);
    return resolved;
  }

  private static Config await(CompletableFuture<Config> resolving, String place) {
    Optional<Duration> deadline = Optional.empty();
    while (true) {
      try {
        return resolving.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (ExecutionException e) {
        throw (RuntimeException) requireNonNull(e.getCause());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new BadInputException(place + ": interrupted", e);
      } catch (TimeoutException slow) {
        // Processor time, so that a busy machine is not taken for a bad file.
        Duration used = ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
        deadline = deadline.or(() -> Optional.of(used.plus(MAX_PROCESSOR_TIME)));
        if (used.compareTo(deadline.orElseThrow()) > 0) {
          throw tooLarge(place);
        }
      }
    }
  }

  private static BadInputException tooLarge(String place) {
    return new BadInputException(
        place
            + ": the configuration is too large to work out; look for substitutions that multiply each other, or write one list instead of many +=");
  }

  private void visit(ConfigValue value, int depth) {
    if (depth > MAX_DEPTH) {
      throw Keys.error(
          value, "sections or lists are nested too deeply; the limit is " + MAX_DEPTH + " levels");
    }
    if (++values > MAX_VALUES || size > MAX_SIZE) {
      throw Keys.error(
          value,
          "the configuration is too large; the limit is "
              + Quantities.format(MAX_VALUES)
              + " values and "
              + (MAX_SIZE >> 20)
              + " MB after substitution");
    }
    if (value instanceof ConfigObject section) {
      // By key, since values() and entrySet() hash all that a value holds, however much that is.
      for (String key : section.keySet()) {
        ConfigValue inner = requireNonNull(section.get(key));
        count(key, inner);
        visit(inner, depth + 1);
      }
    } else if (value instanceof ConfigList list) {
      list.forEach(item -> visit(item, depth + 1));
    } else if (value.unwrapped() instanceof String text) {
      count(text, value);
    }
  }

  private void count(String text, ConfigValue where) {
    if (text.length() > MAX_TEXT) {
      throw Keys.error(
          where,
          "a key or text has "
              + Quantities.format(text.length())
              + " characters; the limit is "
              + Quantities.format(MAX_TEXT));
    }
    size += text.length();
  }
}
