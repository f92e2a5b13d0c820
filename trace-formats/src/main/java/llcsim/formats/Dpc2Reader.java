package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import llcsim.api.trace.Instruction;

/** Decodes the records of the 2nd Data Prefetching Championship, which mark no branches. */
final class Dpc2Reader extends RecordReader {
  static final int RECORD_BYTES = 48;

  private static final int STORE = 16;
  private static final int LOADS = 24;

  Dpc2Reader(InputStream in, RecordFormat format) {
    super(in, format);
  }

  @Override
  public boolean next(Instruction instruction) throws IOException {
    if (position == limit && !refill()) {
      return false;
    }
    int record = position;
    long registers = longAt(record + Long.BYTES);
    if (longAt(record) == 0 || registers >>> Integer.SIZE != 0) {
      throw implausible("it has data in its padding");
    }
    position += RECORD_BYTES;
    instruction.start(longAt(record));
    instruction.addDestinations((int) registers & 0xFF);
    instruction.addSources((int) registers >>> Byte.SIZE);
    addAddresses(record + STORE, record + LOADS, record + RECORD_BYTES, 0, instruction);
    return true;
  }

  @Override
  public List<String> caveats() {
    return List.of(Caveats.NO_BRANCHES);
  }
}
