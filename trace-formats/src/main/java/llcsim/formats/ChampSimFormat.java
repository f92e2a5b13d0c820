package llcsim.formats;

import java.io.InputStream;

/** ChampSim's instruction traces. */
public final class ChampSimFormat extends RecordFormat {
  public ChampSimFormat() {
    super("champsim", "ChampSim", ChampSimReader.RECORD_BYTES);
  }

  @Override
  RecordReader reader(InputStream content) {
    return new ChampSimReader(content, this);
  }
}
