package llcsim.core.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import llcsim.core.support.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigLoaderTest {
  @TempDir Path folder;

  @Test
  void everyKeyOfTheReferenceHasAComment() {
    Config reference = ConfigFactory.parseFile(new File("src/main/resources/reference.conf"));
    assertThat(reference.entrySet())
        .hasSizeGreaterThan(60)
        .allSatisfy(
            entry ->
                assertThat(entry.getValue().origin().comments()).as(entry.getKey()).isNotEmpty());
  }

  @Test
  void flagsOverrideLaterFilesOverrideEarlierOnes() throws IOException {
    Keys keys =
        new ConfigLoader()
            .set("seed=3")
            .addFile(write("a.conf", "seed = 1, cores = 2, repeat = true"))
            .addFile(write("b.conf", "seed = 2, cores = 4"))
            .load();
    assertThat(List.of(keys.text("seed"), keys.text("cores"), keys.text("repeat")))
        .containsExactly("3", "4", "true");
  }

  @Test
  void aFillFollowsItsCachesLatency() {
    assertThat(new ConfigLoader().set("l2.latency=14").load().integer("overheads.l2-fill", 0, 99))
        .isEqualTo(14);
  }

  @Test
  void aPathStartsAtTheFileThatHoldsIt() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    write("sub/inner.conf", "out = here");
    Keys keys = new ConfigLoader().addFile(write("outer.conf", "include \"sub/inner\"")).load();
    assertThat(keys.path("out")).isEqualTo(folder.resolve("sub/here"));
  }

  @Test
  void readsAFileSavedOnWindows() throws IOException {
    assertThat(
            new ConfigLoader()
                .addFile(write("w.conf", "\ufeff# note\r\nseed = 7\r\n"))
                .load()
                .text("seed"))
        .isEqualTo("7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      seed = 1\\nllc.way = 8          | x.conf:2: unknown key 'llc.way'; did you mean 'llc.ways'?
      polices.ehc.efh-bits = 2       | did you mean 'policies.ehc.efh-bits'?
      llc = 4                        | x.conf:1: llc is a section
      seed = null                    | x.conf:1: seed needs a value
      \\n\\npolicy = [ship++]          | x.conf:3: text with '+' needs double quotes
      workloads = [spec/4*.xz]       | x.conf:1: text with '*' needs double quotes
      llc.size = 4MB                 | did you mean 'llc.size-per-core'?
      seed = ${nowhere.known}        | x.conf:1: Could not resolve
      include "absent.conf"          | absent.conf: no such file
      include "x.conf"               | makes a loop
      include url("file:///absent")  | only files can be included
      format-version = 2\\nfuture = 1 | is newer than this llcsim
      # old\\rseed = 2                | CR alone
      """)
  void namesTheFileLineAndCause(String text, String expected) throws IOException {
    Path file = write("x.conf", text.translateEscapes());
    assertThatThrownBy(() -> new ConfigLoader().addFile(file).load())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(expected);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
