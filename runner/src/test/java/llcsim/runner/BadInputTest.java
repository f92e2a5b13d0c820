package llcsim.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest extends CommandLineFixture {
  private final byte[] program = Program.random(1, 5000, 100).bytes();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      --policy hawkey                               | --policy: unknown policy 'hawkey'; did you mean 'hawkeye'?
      --polcy lru                                   | did you mean '--policy'?
      --set llc.wasy=8                              | --set llc.wasy=8: unknown key 'llc.wasy'; did you mean 'llc.ways'?
      --set llc.ways                                | expected key=value
      --set llc.ways=0                              | llc.ways must be a whole number from 1 to 65,536, not '0'
      --set llc.ways=12                             | llc.size-per-core = 2MB is not a whole number of sets of 12 ways
      --set llc.ways=8                              | policy 'mpppb' cannot run on a cache of 4096 sets x 8 ways
      --set block-size=48                           | block-size must be a power of two
      --set cores=17                                | cores must be a whole number from 1 to 16
      --set core.rob-entries=64                     | cannot exceed core.rob-entries
      --set l2.prefetcher=pc-strde                  | did you mean 'pc-stride'?
      --set policies.ehc.efh-bit=2                  | has no parameter 'efh-bit'; did you mean 'efh-bits'?
      --set policies.ehc.efh-bits=9                 | policies.ehc.efh-bits must be a whole number from 1 to 7
      --set policies.ech.efh-bits=2                 | unknown policy 'ech'
      --warmup lots                                 | --warmup: warmup must be a whole number
      --jobs 0                                      | --jobs: jobs must be
      --measure 5001                                | t.trace: the trace has 5,000 instructions, fewer than the 5,001
      --warmup 5000                                 | leaves none to measure
      --trace absent.xz                             | absent.xz: no such trace file
      absent.conf                                   | absent.conf: no such file
      --mix t,t,t --set cores=4                     | the mix has 3 workloads, but cores = 4
      --mix t,t --policy lru,min --set cores=2      | in a timed mix that order depends on the policy
      --policy min --set llc.prefetcher=next-line   | an LLC prefetcher's accesses depend on the policy
      """)
  void aBadFlagIsRefusedBeforeAnythingRuns(String flags, String expected) throws IOException {
    run("--trace", file("t.trace", program), List.of(flags.split(" "))).expectRefusal(expected);
  }

  @Test
  void aBadValueInAFileIsReportedWithItsLine() throws IOException {
    run(write("e.conf", "# mine\nllc {\n  ways = many\n}\n"))
        .expectRefusal("e.conf:3: llc.ways must be");
    run(write("e.conf", "policy = [\n  lru\n  shp\n]"))
        .expectRefusal("e.conf:3: unknown policy 'shp'");
  }

  @Test
  void aBadTraceIsRefusedBeforeAnythingRuns() throws IOException {
    byte[] xz = Files.readAllBytes(sample("sphinx"));
    run("--trace", file("empty.xz", new byte[0])).expectRefusal("empty.xz: the trace is empty");
    run("--trace", write("header.csv", "# nothing\n\n")).expectRefusal("header.csv: not a trace");
    run("--trace", file("cut.trace", Arrays.copyOf(program, 200_001)))
        .expectRefusal("cut.trace: record 3,126 at byte 200,000: the file is cut");
    run("--trace", file("cut.xz", Arrays.copyOf(xz, 900_000)), "--measure", 10)
        .expectRefusal("cut.xz: byte 900,000", "cut or corrupt");
    run("--trace", file("zeros", new byte[6400])).expectRefusal("zeros: record 1 at byte 0");
    run("--trace", file("twice.gz", gzip(gzip(program)))).expectRefusal("compressed twice");
    run("--trace", file("t.zst", HexFormat.of().parseHex("28b52ffd0000")))
        .expectRefusal("t.zst", "the zstd data ends early");
    run("--trace", write("lfs.xz", "version https://git-lfs.github.com/spec/v1\n"))
        .expectRefusal("Git LFS pointer");
    run("--trace", folder).expectRefusal("a folder, not a trace file");
    run("--trace", file("same.a", program), "--trace", file("same.b", program))
        .expectRefusal("would both be the workload 'same'");
    run(sample("flow")).expectRefusal("give a trace with --trace");
  }

  @Test
  void aFaultFoundInMidRunKeepsTheOtherResults() throws IOException {
    byte[] gzip = gzip(Program.random(1, 50_000, 100).bytes());
    byte[] badChecksum = gzip.clone();
    badChecksum[gzip.length - 6] ^= 1;
    byte[] xz = Files.readAllBytes(sample("sphinx"));
    xz[30_000] ^= 1;
    expectFailureBesideGoodTrace(file("a.gz", Arrays.copyOf(gzip, 100_000)), "the file is cut");
    expectFailureBesideGoodTrace(file("b.gz", badChecksum), "the gzip data is corrupt");
    expectFailureBesideGoodTrace(file("c.xz", xz), "corrupt");
    expectFailureBesideGoodTrace(
        write("d.csv", "1,2\n".repeat(2000) + "1,oops\n"), "line 2001: the address 'oops'");
    expectFailureBesideGoodTrace(
        write("e.txt", "0 LOAD 1 2\n3 LOAD 1 2\n"),
        "line 2: the access is from cpu 3, but cores = 1");
  }

  @Test
  void anUnusableFolderIsRefused() throws IOException {
    Path trace = file("t.trace", program);
    run("--trace", trace, "--out", trace).expectRefusal("cannot use it as the results folder");
  }

  private void expectFailureBesideGoodTrace(Path bad, String cause) throws IOException {
    Reply reply =
        run("--trace", bad, "--trace", file("good.trace", program), "--policy", "lru,ship");
    assertThat(reply.err())
        .containsOnlyOnce("error: ")
        .contains(bad.toString(), cause)
        .doesNotContain("at llcsim.");
    assertThat(reply.status()).isEqualTo(2);
    assertThat(reply.column("workload")).containsExactly("good", "good");
    assertThat(reply.json().at("/runs/0/error").asText()).contains(cause);
  }

  private Path file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(out)) {
      gzip.write(bytes);
    }
    return out.toByteArray();
  }
}
