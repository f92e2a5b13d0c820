package llcsim.core.trace;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import llcsim.api.trace.TraceFormat;
import llcsim.core.plugin.Configured;
import llcsim.core.support.BadInputException;
import llcsim.core.support.PluginFailure;

/** Finds a trace's format from its first bytes, or says what the file is instead. */
final class FormatDetector {
  private static final int SHOWN_CHARACTERS = 60;

  private FormatDetector() {}

  static Configured<TraceFormat> detect(
      Path path, byte[] head, List<Configured<TraceFormat>> formats) {
    Optional<Configured<TraceFormat>> plugin = ask(path, head, formats, false);
    if (plugin.isPresent()) {
      return plugin.get();
    }
    String text = new String(head, StandardCharsets.UTF_8);
    Optional<String> compression = Compression.unsupported(head);
    if (compression.isPresent()) {
      throw new BadInputException(
          path
              + ": compressed with "
              + compression.get()
              + "; llcsim reads raw, gzip and xz files");
    }
    if (Compression.of(head) != Compression.NONE) {
      throw new BadInputException(path + ": compressed twice; decompress it once");
    }
    if (text.startsWith("version https://git-lfs")) {
      throw new BadInputException(
          path + ": a Git LFS pointer, not a trace; fetch the file with 'git lfs pull'");
    }
    return ask(path, head, formats, true).orElseThrow(() -> unknown(path, text, formats));
  }

  private static Optional<Configured<TraceFormat>> ask(
      Path path, byte[] head, List<Configured<TraceFormat>> formats, boolean builtIn) {
    List<Configured<TraceFormat>> claims =
        formats.stream()
            .filter(
                format ->
                    format.provenance().isBuiltIn() == builtIn && recognises(format, path, head))
            .toList();
    if (claims.size() > 1) {
      throw new BadInputException(
          path
              + ": it could be "
              + claims.stream().map(Configured::name).collect(Collectors.joining(" or "))
              + "; choose with --set trace-format=NAME");
    }
    return claims.stream().findFirst();
  }

  private static boolean recognises(Configured<TraceFormat> format, Path path, byte[] head) {
    try {
      return format.provider().recognises(path.getFileName().toString(), head.clone());
    } catch (Throwable thrown) {
      throw new PluginFailure(format.title(), "to recognise " + path, thrown);
    }
  }

  private static BadInputException unknown(
      Path path, String text, List<Configured<TraceFormat>> formats) {
    String line =
        text.lines()
            .filter(candidate -> !candidate.isBlank())
            .findFirst()
            .orElse("")
            .replaceAll("\\p{Cntrl}", " ");
    if (line.isEmpty()) {
      return new BadInputException(path + ": the trace is empty");
    }
    return new BadInputException(
        path
            + ": not a trace in a known format ("
            + formats.stream().map(Configured::name).collect(Collectors.joining(", "))
            + "); it starts with the text '"
            + line.substring(0, Math.min(line.length(), SHOWN_CHARACTERS))
            + "'");
  }
}
