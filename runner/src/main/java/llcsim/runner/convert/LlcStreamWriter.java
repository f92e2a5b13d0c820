package llcsim.runner.convert;

import llcsim.api.AccessType;
import llcsim.core.trace.TraceOutput;

/** Writes version 1 of the LLC access stream: {@code cpu TYPE pc address}, and nothing else. */
final class LlcStreamWriter {
  private final TraceOutput out;
  private final StringBuilder line = new StringBuilder();

  LlcStreamWriter(TraceOutput out) {
    this.out = out;
  }

  void write(int core, AccessType type, long pc, long address) {
    line.setLength(0);
    line.append(core).append(' ').append(type.name());
    appendHex(pc);
    appendHex(address);
    for (int i = 0; i < line.length(); i++) {
      out.write(line.charAt(i));
    }
    out.write('\n');
  }

  private void appendHex(long value) {
    line.append(' ');
    for (int shift = (Long.SIZE - 1 - Long.numberOfLeadingZeros(value | 1)) & ~3;
        shift >= 0;
        shift -= 4) {
      line.append(Character.forDigit((int) (value >>> shift) & 0xF, 16));
    }
  }
}
