package llcsim.formats;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalInt;
import llcsim.api.Settings;
import llcsim.api.trace.TraceFormat;
import llcsim.api.trace.TraceReader;

/** A binary format that is nothing but equal records, with no header. */
abstract class RecordFormat implements TraceFormat {
  /** After so many sound records, a fault is damage rather than a sign of another format. */
  private static final int CONVINCING_RECORDS = 16;

  private final String name;
  private final String title;
  private final int size;

  RecordFormat(String name, String title, int size) {
    this.name = name;
    this.title = title;
    this.size = size;
  }

  /** In the order of preference, for a file so short that it fits several. */
  static List<RecordFormat> all() {
    return List.of(new ChampSimFormat(), new CloudSuiteFormat(), new Dpc2Format());
  }

  abstract RecordReader reader(InputStream content);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return title + " instruction trace, " + size + " bytes a record";
  }

  /** ChampSim claims any binary file that no other fits, so that its reader can name the fault. */
  @Override
  public final boolean recognises(String fileName, byte[] head) {
    return !TextLines.looksLikeText(head)
        && !DrMemtraceFormat.isFromDynamoRio(head)
        && bestFor(head).name.equals(name);
  }

  @Override
  public final TraceReader open(InputStream content, Settings settings) {
    return reader(content);
  }

  @Override
  public final OptionalInt recordSize() {
    return OptionalInt.of(size);
  }

  final String title() {
    return title;
  }

  final int size() {
    return size;
  }

  /** How many records at a file's start are sound, or {@link Long#MAX_VALUE} if all are. */
  final long soundRecords(byte[] head) {
    int whole = head.length / size;
    long sound = reader(new ByteArrayInputStream(head, 0, whole * size)).readOnTrial();
    // One or two records prove little, unless they fill the file.
    return sound == whole && (whole * size == head.length || whole > 2) ? Long.MAX_VALUE : sound;
  }

  private static RecordFormat bestFor(byte[] head) {
    RecordFormat best = all().get(0);
    long most = CONVINCING_RECORDS;
    for (RecordFormat format : all()) {
      long sound = most == Long.MAX_VALUE ? 0 : format.soundRecords(head);
      if (sound > most) {
        most = sound;
        best = format;
      }
    }
    return best;
  }
}
