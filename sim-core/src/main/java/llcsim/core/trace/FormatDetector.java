package llcsim.core.trace;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import llcsim.api.trace.Instruction;
import llcsim.api.trace.InstructionReader;
import llcsim.api.trace.MalformedTraceException;
import llcsim.api.trace.TraceFormat;
import llcsim.core.plugin.Configured;
import llcsim.core.support.BadInputException;
import llcsim.core.support.PluginFailure;

/** Finds a trace's format from its first bytes, or says what the file is instead. */
final class FormatDetector {
  private static final int HEAD_BYTES = 1 << 16;
  private static final int SHOWN_CHARACTERS = 60;
  private static final int TAR_MAGIC_OFFSET = 257;

  private static final Pattern WEB_PAGE = Pattern.compile("(?i)\\s*<(!doctype html|html)");

  /** What else users take for a trace, by its first bytes. */
  private static final Map<String, String> OTHER_FILES =
      Map.of(
          "version https://git-lfs",
          "a Git LFS pointer, not a trace; fetch the file with 'git lfs pull'",
          "\u007fELF",
          "a program, not a trace of one",
          "7z\u00bc\u00af'\u001c",
          "a 7z archive; unpack it first",
          "Rar!\u001a\u0007",
          "a RAR archive; unpack it first");

  private final Path name;
  private final List<Configured<TraceFormat>> formats;
  private final boolean forced;

  /** Takes the formats that a trace may have, or the one that it must have if {@code forced}. */
  FormatDetector(Path name, List<Configured<TraceFormat>> formats, boolean forced) {
    this.name = name;
    this.formats = formats;
    this.forced = forced;
  }

  /** As many bytes as a format may see. */
  static byte[] readHead(InputStream content) throws IOException {
    try {
      return content.readNBytes(HEAD_BYTES);
    } catch (RuntimeException decoderLostItsWay) {
      throw new IOException(decoderLostItsWay);
    }
  }

  Configured<TraceFormat> detect(byte[] head, Source source) {
    if (head.length == 0) {
      throw refusal("the trace is empty");
    }
    Optional<Configured<TraceFormat>> plugin = ask(head, false);
    if (plugin.isPresent()) {
      return plugin.get();
    }
    refuseOtherFiles(head, source.compression());
    return ask(head, true)
        .orElseThrow(
            () -> refusal(unknown(head) + source.caveat().map(note -> "; " + note).orElse("")));
  }

  private Optional<Configured<TraceFormat>> ask(byte[] head, boolean builtIn) {
    List<Configured<TraceFormat>> claims =
        formats.stream()
            .filter(format -> format.provenance().isBuiltIn() == builtIn)
            .filter(format -> forced || recognises(format, head))
            .toList();
    if (claims.size() > 1) {
      throw refusal("it could be " + names(claims, " or ") + "; choose with --format NAME");
    }
    return claims.stream().findFirst();
  }

  private boolean recognises(Configured<TraceFormat> format, byte[] head) {
    try {
      return format.provider().recognises(String.valueOf(name.getFileName()), head.clone());
    } catch (Throwable thrown) {
      throw new PluginFailure(format.title(), "to recognise " + name, thrown);
    }
  }

  private void refuseOtherFiles(byte[] head, Compression outer) {
    Compression inner = Compression.of(head);
    if (inner != Compression.NONE) {
      throw refusal(
          "compressed twice (%s inside %s); decompress it once%s"
              .formatted(inner.title(), outer.title(), faultInside(head, inner)));
    }
    String bytes = new String(head, StandardCharsets.ISO_8859_1);
    OTHER_FILES.forEach(
        (magic, what) -> {
          if (bytes.startsWith(magic)) {
            throw refusal(what);
          }
        });
    if (WEB_PAGE.matcher(bytes).lookingAt()) {
      throw refusal("a web page, not a trace; did its download fail?");
    }
    if (bytes.startsWith("ustar", TAR_MAGIC_OFFSET)) {
      throw refusal("a tar archive; unpack it, or pipe one trace in with 'tar -xOf'");
    }
  }

  /** Spares the user a second refusal, if the inner content's first records are wrong too. */
  private String faultInside(byte[] head, Compression inner) {
    try (InputStream in = inner.decompress(new ByteArrayInputStream(head), /* verify= */ false)) {
      byte[] content = readHead(in);
      Optional<Configured<TraceFormat>> format = ask(content, true);
      if (format.isPresent()
          && format.get().provider().open(new ByteArrayInputStream(content), format.get())
              instanceof InstructionReader reader) {
        Instruction instruction = new Instruction();
        int left = 100;
        while (left > 0 && reader.next(instruction)) {
          left--;
        }
      }
      return "";
    } catch (MalformedTraceException fault) {
      return ". Its content is refused too: " + fault.getMessage();
    } catch (IOException tooLittleToTell) {
      return "";
    }
  }

  private String unknown(byte[] head) {
    String line =
        new String(head, StandardCharsets.UTF_8)
            .lines()
            .filter(candidate -> !candidate.isBlank())
            .findFirst()
            .orElse("")
            .replaceAll("\\p{Cntrl}", " ");
    if (line.isEmpty()) {
      return "the trace is empty";
    }
    return "not a trace in a known format ("
        + names(formats, ", ")
        + "); it starts with the text '"
        + line.substring(0, Math.min(line.length(), SHOWN_CHARACTERS))
        + (line.length() == HEAD_BYTES ? "', and line 1 is longer than 65,536 characters" : "'")
        + "; if it is a trace, name its format with --format";
  }

  private static String names(List<Configured<TraceFormat>> formats, String separator) {
    return formats.stream().map(Configured::name).collect(Collectors.joining(separator));
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(name + ": " + cause);
  }
}
