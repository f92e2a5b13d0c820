package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import llcsim.api.Parameter;
import llcsim.api.policy.PolicyFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluginTest extends CommandLineFixture {
  private static final String MODULE = "module-info.java";
  private static final String PROVIDES =
      "requires llcsim.api; provides llcsim.api.policy.PolicyFactory with p.P;";

  /** In a set of two ways, always evicting way 0 gives no hit, and way 1 gives one. */
  private List<Object> experiment;

  @BeforeEach
  void writeTrace() throws IOException {
    experiment =
        Stream.<Object>concat(Stream.of("--trace", loads("t.txt", 1, 2, 3, 1)), oneSet(2).stream())
            .toList();
  }

  @Test
  void aModularJarGetsALayerAndAPlainJarALoaderOfItsOwn() throws IOException {
    String body =
        "Module m = getClass().getModule(); return m.isNamed() && m.getLayer() != ModuleLayer.boot() ? 1 : 0;";
    Jars.compile(
            folder,
            Map.of(
                "P.java", Jars.policy("P", "modular", body), MODULE, "module m {" + PROVIDES + "}"))
        .writeTo(folder.resolve("jars/m.jar"));
    Path plain = plain("plain", body).writeTo(folder.resolve("jars/p.jar"));
    Reply reply =
        run(
                experiment,
                "--plugins",
                folder.resolve("jars"),
                "--plugins",
                plain,
                "--policy",
                "modular,plain")
            .expectDone();
    assertThat(reply.column("llc_hits")).containsExactly("1", "0");
    assertThat(reply.json().at("/plugins/1/sha256").asText())
        .isEqualTo(HexFormat.of().formatHex(sha256(plain)));
    assertThat(llcsim("list", "--plugins", plain).out())
        .containsSubsequence("lru:", "from: built-in", "plain:", "from: " + plain);
  }

  /** The library even has the name of a class that llcsim's own Guava holds. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoPluginsBringTheirOwnVersionsOfOneLibrary(boolean modular) throws IOException {
    for (int version = 0; version < 2; version++) {
      Map<String, String> library =
          new HashMap<>(
              Map.of(
                  "Strings.java",
                  "package com.google.common.base; public class Strings { public static int way() { return "
                      + version
                      + "; } }"));
      Map<String, String> plugin =
          new HashMap<>(
              Map.of(
                  "P.java",
                  Jars.policy("P", "v" + version, "return com.google.common.base.Strings.way();")));
      if (modular) {
        library.put(MODULE, "module com.google.common { exports com.google.common.base; }");
        plugin.put(MODULE, "module m { requires com.google.common; " + PROVIDES + "}");
      }
      Path jar =
          Jars.compile(folder, library)
              .writeTo(
                  folder.resolve(version == 0 ? "all/v0/lib/library.jar" : "all/v1/library.jar"));
      Jars.compile(folder, plugin, jar)
          .providing("p.P")
          .writeTo(folder.resolve("all/v" + version + "/plugin.jar"));
    }
    assertThat(
            run(experiment, "--plugins", folder.resolve("all"), "--policy", "v0,v1")
                .expectDone()
                .column("llc_hits"))
        .containsExactly("0", "1");
  }

  @Test
  void aCopyOfTheApiInOrBesideAJarDoesNoHarm() throws IOException {
    plain("fat", "return 1;")
        .bundling(Parameter.class)
        .bundling(PolicyFactory.class)
        .writeTo(folder.resolve("jars/fat.jar"));
    Jars.compile(
            folder,
            Map.of(
                "P.java",
                Jars.policy("P", "modular", "return 0;"),
                MODULE,
                "module m {" + PROVIDES + "}"))
        .writeTo(folder.resolve("jars/m.jar"));
    Files.copy(
        HOME.resolve("sim-api/baseline/sim-api-1.0.0.jar"), folder.resolve("jars/sim-api.jar"));
    assertThat(
            run(experiment, "--plugins", folder.resolve("jars"), "--policy", "fat,modular")
                .expectDone()
                .column("llc_hits"))
        .containsExactly("1", "0");
  }

  @Test
  void aModularJarMayUseALibraryThatIsNoModule() throws IOException {
    Path library =
        Jars.compile(
                folder,
                Map.of(
                    "W.java",
                    "package w; public class W { public static int way() { return 1; } }"))
            .writeTo(folder.resolve("m/lib/ways-1.2.jar"));
    Jars.compile(
            folder,
            Map.of(
                "P.java",
                Jars.policy("P", "auto-lib", "return w.W.way();"),
                MODULE,
                "module m { requires ways; " + PROVIDES + "}"),
            library)
        .writeTo(folder.resolve("m/m.jar"));
    assertThat(
            run(experiment, "--plugins", folder.resolve("m"), "--policy", "auto-lib")
                .expectDone()
                .column("llc_hits"))
        .containsExactly("1");
  }

  @Test
  void aSourceNeedsNoPackageOrRegistrationAndCanBeNamedInAFile() throws IOException {
    write(
        "exp/Mine.java",
        "\ufeff"
            + Jars.policy("Mine", "mine", "return 1;")
                .replace("package p;", "")
                .replace("\n", "\r\n"));
    Path other = write("Other.java", Jars.policy("Other", "other", "return 0;"));
    Reply reply =
        run(
                write("exp/e.conf", "plugins = [Mine.java]"),
                experiment,
                "--plugins",
                other,
                "--policy",
                "mine,other")
            .expectDone();
    assertThat(reply.column("llc_hits")).containsExactly("1", "0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mine", "my-2nd_idea", "class", "replacement"})
  void aNewPolicyRunsAsItIsAndTakesParameters(String name) throws IOException {
    Path made = folder.resolve(name);
    llcsim("new-policy", made).expectDone();
    Reply reply =
        run(
                experiment,
                "--plugins",
                made,
                "--policy",
                name,
                set("policies." + name + ".rrpv-bits=5"))
            .expectDone();
    assertThat(reply.json().at("/runs/0/storage_bits").asInt()).isEqualTo(10);
    assertThat(reply.json().at("/runs/0/statistics/distant_fills").isInt()).isTrue();
    run(experiment, "--plugins", made, set("policies." + name + ".rrpv-bits=8"))
        .expectRefusal("from 1 to 7");
    llcsim("new-policy", made).expectRefusal("exists already");
  }

  /** Release 1.0.0 made these. Unlike LRU, their SRRIP keeps a reused block through a scan. */
  @ParameterizedTest
  @ValueSource(strings = {"early", "early.jar"})
  void aPluginFromTheFirstReleaseStillRuns(String name) throws IOException {
    Path plugin = HOME.resolve("runner/src/test/resources/plugins-1.0.0").resolve(name);
    Path scan = loads("scan.txt", 1, 1, 2, 3, 4, 1);
    Reply reply = run("--trace", scan, oneSet(2), "--plugins", plugin, "--policy", "lru,early");
    assertThat(reply.expectDone().column("llc_hits")).containsExactly("1", "2");
  }

  @ParameterizedTest
  @CsvSource({"lru,already taken", "9lives,starts with a letter", "a$b,starts with a letter"})
  void aNewPolicyNeedsAFreeAndLegalName(String name, String expected) {
    llcsim("new-policy", folder.resolve(name)).expectRefusal(expected);
    assertThat(folder.resolve(name)).doesNotExist();
  }

  @Test
  void aBadJarIsRefusedByName() throws IOException {
    expectRefusal(write("broken.jar", "PK no zip"), "not a readable jar");
    expectRefusal(
        Jars.compile(folder, Map.of("P.java", Jars.policy("P", "x", "return 0;")))
            .writeTo(folder.resolve("bare/none.jar")),
        "provides no policy");
    run(experiment, "--plugins", folder.resolve("bare"))
        .expectRefusal("none.jar", "provides no policy");
    expectRefusal(
        plain("x", "return 0;").providing("p.Gone").writeTo(folder.resolve("gone.jar")),
        "p.Gone not found");
    expectRefusal(
        plain("x", "return 0;")
            .patched(
                "p/P$1.class", bytes -> bytes.substring(0, 7) + (char) 143 + bytes.substring(8))
            .writeTo(folder.resolve("java99.jar")),
        "built for Java 99");
    expectRefusal(
        plain("x", "return access.set();")
            .patched("p/P$1.class", bytes -> bytes.replace("\3set", "\3way"))
            .writeTo(folder.resolve("api.jar")),
        "newer sim-api",
        "Access.way");
    expectRefusal(
        plain("x", "return 0;")
            .with("META-INF/MANIFEST.MF", "Llcsim-Api-Version: 1.99.0\n")
            .writeTo(folder.resolve("next.jar")),
        "newer sim-api",
        "1.99.0");
    expectRefusal(
        plain("shippp", "return 0;").writeTo(folder.resolve("taken.jar")),
        "'shippp' is already taken by a built-in");
    expectRefusal(folder.resolve("absent.jar"), "no such file");
  }

  @Test
  void aBadSourceIsRefusedByName() throws IOException {
    expectRefusal(
        write("P.java", Jars.policy("P", "x", "return nothing;")), "P.java:10: cannot find symbol");
    expectRefusal(write("Q.java", "class Q {}"), "no class in the source implements");
    expectRefusal(
        write("R.java", Jars.policy("R", "Has Space", "return 0;")), "must start with a letter");
    Path first = write("S.java", Jars.policy("S", "twin", "return 0;"));
    run(
            experiment,
            "--plugins",
            first,
            "--plugins",
            write("T.java", Jars.policy("T", "twin", "return 0;")))
        .expectRefusal("T.java", "already taken by " + first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      return java.util.List.<Integer>of().get(0); | at p.P$1.victim(P.java:10)
      return victim(access);                      | StackOverflowError
      return (int) access.nextUse().distance();   | needsFuture()
      return 2;                                   | p.P$1.victim returned way 2
      """)
  void aFailingPolicyEndsOnlyItsOwnRuns(String body, String expected) throws IOException {
    Reply reply =
        run(
            experiment,
            "--plugins",
            write("P.java", Jars.policy("P", "bad", body)),
            "--policy",
            "lru,bad,srrip");
    assertThat(reply.status()).isEqualTo(1);
    assertThat(reply.err())
        .contains(
            "policy 'bad' failed at access 3 (core 0, LOAD, pc 0x400, address 0xc0, set 0)",
            expected)
        .doesNotContain("at llcsim.", "at java.");
    assertThat(reply.column("policy")).containsExactly("lru", "srrip");
  }

  @Test
  void aPolicyThatCannotBeCreatedEndsOnlyItsOwnRuns() throws IOException {
    String source =
        Jars.policy("P", "bad", "return 0;")
            .replace("return new Repl", "int[] table = new int[-1]; return new Repl");
    Reply reply = run(experiment, "--plugins", write("P.java", source), "--policy", "lru,bad");
    assertThat(reply.status()).isEqualTo(1);
    assertThat(reply.err())
        .contains("policy 'bad' failed while being created", "at p.P.create(P.java:7)");
    assertThat(reply.column("policy")).containsExactly("lru");
  }

  private Jars plain(String name, String body) throws IOException {
    return Jars.compile(folder, Map.of("P.java", Jars.policy("P", name, body))).providing("p.P");
  }

  private void expectRefusal(Path plugin, String... causes) {
    Reply reply = run(experiment, "--policy", "lru", "--plugins", plugin);
    reply.expectRefusal(causes);
    assertThat(reply.err()).startsWith("error: " + plugin);
  }

  private static byte[] sha256(Path file) throws IOException {
    try {
      return MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
