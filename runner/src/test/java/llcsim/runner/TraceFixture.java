package llcsim.runner;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A command line that inspects, converts and pipes traces. */
abstract class TraceFixture extends CommandLineFixture {
  Path file(String name, byte[]... parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Stream.of(parts).forEach(bytes::writeBytes);
    return Files.write(folder.resolve(name), bytes.toByteArray());
  }

  JsonNode inspect(Object... arguments) throws IOException {
    return new ObjectMapper()
        .readTree(llcsim("inspect", "--json", ownCache(), List.of(arguments)).expectDone().out());
  }

  /** Converts a trace to a file of this name in the scratch folder. */
  Reply convert(Object input, String output, Object... flags) {
    return llcsim("convert", ownCache(), input, folder.resolve(output), List.of(flags));
  }

  /** The bytes of a trace, compressed as the extension says. */
  byte[] compressed(byte[] trace, String extension) throws IOException {
    convert(file("plain", trace), "packed." + extension, "--force").expectDone();
    return Files.readAllBytes(folder.resolve("packed." + extension));
  }

  static byte[] zip(List<Map.Entry<String, byte[]>> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static <T> T piping(InputStream input, Callable<T> command) throws Exception {
    InputStream original = System.in;
    System.setIn(input);
    try {
      return command.call();
    } finally {
      System.setIn(original);
    }
  }

  List<String> ownCache() {
    return set("cache=\"" + folder.resolve("cache") + "\"");
  }
}
