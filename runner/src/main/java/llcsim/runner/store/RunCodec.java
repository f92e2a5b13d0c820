package llcsim.runner.store;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import llcsim.core.llc.LlcCounts;
import llcsim.core.llc.Statistic;
import llcsim.core.replay.CoreResult;
import llcsim.core.replay.Interval;
import llcsim.core.replay.RunResult;
import llcsim.core.study.Tally;

/** A simulation's result as bytes, exactly. */
final class RunCodec {
  private RunCodec() {}

  private interface Writing<T> {
    void write(T value) throws IOException;
  }

  private interface Reading<T> {
    T read() throws IOException;
  }

  static void write(RunResult result, DataOutput out) throws IOException {
    writeList(out, result.cores(), core -> writeCore(core, out));
    writeList(
        out,
        result.extents(),
        extent -> writeLongs(out, extent.warmup(), extent.measure(), extent.wraps()));
    RunResult.Occupancy occupancy = result.occupancy();
    writeLongs(
        out,
        occupancy.sets(),
        occupancy.setsUsed(),
        occupancy.atStart(),
        occupancy.atEnd(),
        result.storageBits().orElse(-1));
    writeList(out, result.statistics(), statistic -> writeStatistic(statistic, out));
    writeList(
        out,
        result.studies(),
        tally -> {
          out.writeUTF(tally.name());
          writeList(out, tally.counts(), out::writeDouble);
        });
  }

  static RunResult read(DataInput in) throws IOException {
    List<CoreResult> cores = readList(in, () -> readCore(in));
    List<RunResult.Extent> extents =
        readList(in, () -> new RunResult.Extent(in.readLong(), in.readLong(), in.readLong()));
    RunResult.Occupancy occupancy =
        new RunResult.Occupancy(
            (int) in.readLong(), (int) in.readLong(), in.readLong(), in.readLong());
    long storageBits = in.readLong();
    return new RunResult(
        cores,
        extents,
        occupancy,
        storageBits < 0 ? OptionalLong.empty() : OptionalLong.of(storageBits),
        readList(in, () -> readStatistic(in)),
        readList(in, () -> new Tally(in.readUTF(), readList(in, in::readDouble))));
  }

  private static void writeCore(CoreResult core, DataOutput out) throws IOException {
    writeLongs(out, core.instructions(), core.cycles());
    writeList(out, Arrays.stream(core.llc().cells()).boxed().toList(), out::writeLong);
    out.writeLong(core.restarts());
    writeList(
        out,
        core.intervals(),
        row ->
            writeLongs(
                out,
                row.end(),
                row.instructions(),
                row.cycles(),
                row.accesses(),
                row.misses(),
                row.demandMisses(),
                row.bypasses()));
  }

  private static CoreResult readCore(DataInput in) throws IOException {
    return CoreResult.of(
        in.readLong(),
        in.readLong(),
        LlcCounts.of(readList(in, in::readLong).stream().mapToLong(Long::longValue).toArray()),
        in.readLong(),
        readList(
            in,
            () ->
                new Interval(
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    in.readLong())));
  }

  private static void writeStatistic(Statistic statistic, DataOutput out) throws IOException {
    out.writeUTF(statistic.name());
    out.writeUTF(String.valueOf(statistic.help()));
    out.writeBoolean(statistic.isCounter());
    out.writeLong(
        statistic.isCounter()
            ? statistic.value().longValue()
            : Double.doubleToLongBits(statistic.value().doubleValue()));
  }

  private static Statistic readStatistic(DataInput in) throws IOException {
    String name = in.readUTF();
    String help = in.readUTF();
    return in.readBoolean()
        ? new Statistic(name, help, in.readLong())
        : new Statistic(name, help, in.readDouble());
  }

  private static void writeLongs(DataOutput out, long... values) throws IOException {
    for (long value : values) {
      out.writeLong(value);
    }
  }

  private static <T> void writeList(DataOutput out, List<T> items, Writing<T> writing)
      throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      writing.write(item);
    }
  }

  private static <T> List<T> readList(DataInput in, Reading<T> reading) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(reading.read());
    }
    return List.copyOf(items);
  }
}
