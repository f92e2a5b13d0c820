package llcsim.formats;

import java.io.InputStream;

/** ChampSim's CloudSuite traces, which have more operands and address-space IDs. */
public final class CloudSuiteFormat extends RecordFormat {
  public CloudSuiteFormat() {
    super("cloudsuite", "CloudSuite", CloudSuiteReader.RECORD_BYTES);
  }

  @Override
  RecordReader reader(InputStream content) {
    return new CloudSuiteReader(content, this);
  }
}
