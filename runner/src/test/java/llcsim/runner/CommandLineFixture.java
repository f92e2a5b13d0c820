package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import llcsim.runner.cli.Main;
import org.junit.jupiter.api.io.TempDir;

/** A scratch folder in which a test runs the command line. */
abstract class CommandLineFixture {
  static final Path HOME = Path.of(System.getProperty("llcsim.home"));

  @TempDir Path folder;

  private int runs;

  /** What a command printed, and the folder of its results. */
  record Reply(int status, String out, String err, Path results) {
    /** The rows of results.csv, by column name. */
    List<Map<String, String>> rows() {
      return table(results.resolve("results.csv"), ",");
    }

    /** The only row with this workload, policy and core. */
    Map<String, String> row(String workload, String policy, int core) {
      List<Map<String, String>> found =
          rows().stream()
              .filter(
                  row ->
                      List.of(row.get("workload"), row.get("policy"), row.get("core"))
                              .equals(List.of(workload, policy, "" + core))
                          && !row.get("role").equals("solo"))
              .toList();
      assertThat(found).hasSize(1);
      return found.get(0);
    }

    List<String> column(String name) {
      return rows().stream().map(row -> row.get(name)).toList();
    }

    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(results.resolve("results.json").toFile());
    }

    Reply expectDone() {
      assertThat(status).as(err).isZero();
      return this;
    }

    /** Exit status 2 and one message, before anything has run. */
    void expectRefusal(String... parts) {
      assertThat(err)
          .startsWith("error: ")
          .contains(parts)
          .doesNotContain("at llcsim.", "internal error");
      assertThat(status).isEqualTo(2);
      assertThat(results).doesNotExist();
    }
  }

  static Path sample(String name) {
    return HOME.resolve("samples/" + name + ".champsimtrace.xz");
  }

  static Path preset(String name) {
    return HOME.resolve("conf/" + name + ".conf");
  }

  static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  static List<Map<String, String>> table(Path file, String separator) {
    try {
      List<String[]> lines =
          Files.readAllLines(file).stream().map(line -> line.split(separator, -1)).toList();
      String[] header = lines.get(0);
      return lines.stream()
          .skip(1)
          .map(
              cells ->
                  IntStream.range(0, cells.length)
                      .boxed()
                      .collect(Collectors.toMap(i -> header[i], i -> cells[i])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs {@code llcsim run}, with fresh results and this folder's cache. */
  Reply run(Object... arguments) {
    Path results = folder.resolve("results" + ++runs);
    return command(
        results,
        Stream.concat(
            Stream.of("run", "--out", results, "--cache", folder.resolve("cache")),
            flatten(arguments)));
  }

  Reply llcsim(Object... arguments) {
    return command(folder.resolve("none"), flatten(arguments));
  }

  /** Runs another program in the scratch folder. */
  Reply process(Object... command) throws IOException, InterruptedException {
    Path log = folder.resolve("process" + ++runs + ".log");
    ProcessBuilder builder =
        new ProcessBuilder(flatten(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("XDG_CACHE_HOME", folder.toString());
    // A small build ends before the optimising compiler could repay its work.
    builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    int status = builder.start().waitFor();
    return new Reply(
        status, Files.readString(log), Files.readString(log), folder.resolve("results"));
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** An LLC access stream that loads these blocks. */
  Path loads(String name, long... blocks) throws IOException {
    return write(
        name,
        Arrays.stream(blocks)
            .mapToObj(block -> "0 LOAD 400 %x\n".formatted(block * 64))
            .collect(Collectors.joining()));
  }

  /** The flags for an LLC of one set. */
  static List<String> oneSet(int ways) {
    return set("llc.ways=" + ways, "llc.size-per-core=" + 64 * ways);
  }

  static List<String> set(String... assignments) {
    return Stream.of(assignments).flatMap(assignment -> Stream.of("--set", assignment)).toList();
  }

  private static Stream<Object> flatten(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(
            argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument));
  }

  private static Reply command(Path results, Stream<Object> arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(
            new PrintWriter(out),
            new PrintWriter(err),
            arguments.map(Object::toString).toArray(String[]::new));
    return new Reply(status, out.toString(), err.toString(), results);
  }
}
