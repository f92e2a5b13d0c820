package llcsim.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Stand-ins for Slurm's commands, which note their arguments and give prepared answers. */
final class FakeSlurm {
  private static final String SCRIPT =
      """
      #!/bin/sh
      cd "${0%/*}"
      call=${0##*/}
      case "$*" in *--test-only*) call=trial ;; "show "*) call=$2 ;; esac
      printf '%s\\0' "$@" >>$call.calls
      echo >>$call.calls
      [ ! -f $call.answer ] || cat $call.answer
      [ ! -f $call.fails ] || exit 1
      [ $call != sbatch ] || echo "$((100 + $(wc -l <sbatch.calls)));cluster"
      """;

  private final Path folder;
  private int taken;

  /** A call of sbatch. */
  record Job(List<String> words) {
    String option(String name) {
      return words.stream()
          .filter(word -> word.startsWith(name + "="))
          .map(word -> word.substring(name.length() + 1))
          .findFirst()
          .orElse("");
    }

    String stage() {
      return fromEnd(2);
    }

    int tasks() {
      return option("--array").isEmpty() ? 1 : 1 + Integer.parseInt(option("--array").substring(2));
    }

    /** The arguments with which job.sh would start llcsim. */
    List<String> command(int index) {
      return List.of(
          "slurm-job",
          fromEnd(4),
          fromEnd(3),
          stage(),
          "" + (Integer.parseInt(fromEnd(1)) + index));
    }

    Path log(int index) {
      return Path.of(option("--output").replace("%a", "" + index));
    }

    private String fromEnd(int place) {
      return words.get(words.size() - place);
    }
  }

  FakeSlurm(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    for (String command : List.of("sbatch", "squeue", "scancel", "scontrol")) {
      Files.writeString(folder.resolve(command), SCRIPT).toFile().setExecutable(true);
    }
    answer("config", "MaxArraySize            = 1001");
    answer(
        "trial",
        "sbatch: Job 1 to start at 2026-01-01T00:00:00 using 1 processors on nodes n in partition main");
    answer("partition", "PartitionName=main\n   MaxNodes=UNLIMITED MaxTime=01:00:00 MinNodes=0");
  }

  Path folder() {
    return folder;
  }

  void answer(String call, String text) throws IOException {
    Files.writeString(folder.resolve(call + ".answer"), text + "\n");
    Files.deleteIfExists(folder.resolve(call + ".fails"));
  }

  void refuse(String call, String text) throws IOException {
    answer(call, text);
    Files.createFile(folder.resolve(call + ".fails"));
  }

  List<List<String>> calls(String call) throws IOException {
    Path file = folder.resolve(call + ".calls");
    return Files.exists(file)
        ? Files.readAllLines(file).stream().map(line -> List.of(line.split("\0"))).toList()
        : List.of();
  }

  /** Those submitted since the last call. Their ids count from 101. */
  List<Job> newJobs() throws IOException {
    List<Job> jobs = calls("sbatch").stream().skip(taken).map(Job::new).toList();
    taken += jobs.size();
    return jobs;
  }
}
