package llcsim.core.plugin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import llcsim.api.Provider;
import llcsim.core.support.BadInputException;
import llcsim.core.support.Checksums;

/** Compiles Java sources against {@code sim-api}, writing nothing to disk. */
final class SourceCompiler {
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-g", "-implicit:none", "-Xmaxerrs", "10");

  private SourceCompiler() {}

  /** Returns each class's bytes by its binary name. */
  static Map<String, byte[]> compile(Path plugin, List<Path> sources, List<Path> libraries) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInputException(
          plugin + ": a source plugin needs a JDK, and this Java has no compiler");
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    Map<String, byte[]> classes = new TreeMap<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
      files.setLocationFromPaths(
          StandardLocation.CLASS_PATH,
          Stream.concat(Stream.of(Checksums.locationOf(Provider.class)), libraries.stream())
              .toList());
      files.setLocationFromPaths(StandardLocation.MODULE_PATH, List.of());
      List<Source> units = sources.stream().map(Source::new).toList();
      if (!compiler
          .getTask(
              Writer.nullWriter(), new InMemory(files, classes), diagnostics, OPTIONS, null, units)
          .call()) {
        throw new BadInputException(
            plugin
                + ": the plugin does not compile"
                + diagnostics.getDiagnostics().stream()
                    .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                    .map(SourceCompiler::describe)
                    .collect(Collectors.joining()));
      }
    } catch (IOException e) {
      throw BadInputException.of(plugin, e);
    }
    return classes;
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    String message = error.getMessage(Locale.ROOT);
    if (!(error.getSource() instanceof Source source) || error.getLineNumber() < 1) {
      return "\n" + message;
    }
    String line = source.text.lines().skip(error.getLineNumber() - 1).findFirst().orElse("");
    return "\n"
        + source.file
        + ":"
        + error.getLineNumber()
        + ": "
        + message
        + "\n    "
        + line.strip();
  }

  /** A source file as editors save it: javac alone rejects a byte-order mark and UTF-16. */
  private static final class Source extends SimpleJavaFileObject {
    private final Path file;
    private final String text;

    Source(Path file) {
      super(file.toUri(), JavaFileObject.Kind.SOURCE);
      this.file = file;
      try {
        byte[] bytes = Files.readAllBytes(file);
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        text =
            new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .replaceFirst("^\ufeff", "");
      } catch (IOException e) {
        throw BadInputException.of(file, e);
      }
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }

  private static final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, byte[]> classes;

    InMemory(JavaFileManager files, Map<String, byte[]> classes) {
      super(files);
      this.classes = classes;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(sibling.toUri(), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(className, toByteArray());
            }
          };
        }
      };
    }
  }
}
