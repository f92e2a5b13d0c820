package llcsim.runner.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import llcsim.core.config.ConfigLoader;
import llcsim.core.config.Quantities;
import llcsim.core.distil.CacheFolder;
import llcsim.core.distil.CacheSettings;
import llcsim.core.stream.Trailer;
import llcsim.core.support.BadInputException;
import llcsim.runner.results.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "cache", description = "Lists or clears the cache of distilled traces.")
final class CacheCommand implements Runnable {
  private enum Action {
    LIST,
    CLEAR
  }

  private static final double MEGABYTE = 1 << 20;

  @CommandLine.Parameters(arity = "0..1", paramLabel = "list|clear", description = "Default: list.")
  private Action action = Action.LIST;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "The folder. Default: ~/.cache/llcsim.")
  private @Nullable String folder;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    ConfigLoader loader = new ConfigLoader();
    CacheSettings settings =
        CacheSettings.read(
            (folder == null ? loader : loader.set("cache", folder, "--cache")).load());
    if (Files.isRegularFile(settings.folder())) {
      throw new BadInputException(settings.folder() + ": a file, not a cache folder");
    }
    CacheFolder cache = new CacheFolder(settings.folder());
    List<CacheFolder.Entry> entries = cache.entries();
    String total =
        entries.size()
            + (entries.size() == 1 ? " stream, " : " streams, ")
            + megabytes(entries.stream().mapToLong(CacheFolder.Entry::bytes).sum())
            + " MB";
    PrintWriter out = spec.commandLine().getOut();
    if (action == Action.CLEAR) {
      cache.clear();
      out.println("Removed " + total + ", from " + settings.folder());
    } else {
      out.println(
          (entries.isEmpty() ? "" : table(entries) + "\n") + total + ", in " + settings.folder());
    }
  }

  private static TextTable table(List<CacheFolder.Entry> entries) {
    DateTimeFormatter time =
        DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT)
            .withZone(ZoneId.systemDefault());
    TextTable table = new TextTable(3);
    table.add("trace", Stream.of("key", "last used", "warm-up", "measured", "LLC accesses", "MB"));
    for (CacheFolder.Entry entry : entries) {
      Optional<Trailer> trailer = entry.trailer();
      List<String> counts =
          trailer
              .map(
                  end ->
                      Stream.of(end.warmup(), end.length() - end.warmup(), end.requests())
                          .map(Quantities::format)
                          .toList())
              .orElse(List.of("", "", ""));
      table.add(
          trailer.map(Trailer::label).orElse("(damaged, or of another version)"),
          Stream.of(
              entry.file().getFileName().toString().substring(0, 12),
              time.format(entry.lastUsed()),
              counts.get(0),
              counts.get(1),
              counts.get(2),
              megabytes(entry.bytes())));
    }
    return table;
  }

  private static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%,.1f", bytes / MEGABYTE);
  }
}
