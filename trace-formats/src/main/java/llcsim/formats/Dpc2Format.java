package llcsim.formats;

import java.io.InputStream;

/** The traces of the 2nd Data Prefetching Championship. */
public final class Dpc2Format extends RecordFormat {
  public Dpc2Format() {
    super("dpc2", "DPC-2", Dpc2Reader.RECORD_BYTES);
  }

  @Override
  RecordReader reader(InputStream content) {
    return new Dpc2Reader(content, this);
  }
}
