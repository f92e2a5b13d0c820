package example.address;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import llcsim.api.AccessType;
import llcsim.api.Parameter;
import llcsim.api.Settings;
import llcsim.api.trace.AccessReader;
import llcsim.api.trace.AccessRecord;
import llcsim.api.trace.MalformedTraceException;
import llcsim.api.trace.TraceFormat;
import llcsim.api.trace.TraceReader;

/** Files named {@code *.addr} that hold nothing but the 8-byte addresses of LLC loads. */
public final class AddressFormat implements TraceFormat {
  private static final Parameter<Boolean> BIG_ENDIAN =
      Parameter.ofBoolean("big-endian", false, "whether an address starts with its highest byte");

  @Override
  public String name() {
    return "addr";
  }

  @Override
  public String description() {
    return "Raw 8-byte addresses of LLC loads";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BIG_ENDIAN);
  }

  @Override
  public boolean recognises(String fileName, byte[] head) {
    return fileName.matches(".*\\.addr(\\.gz|\\.xz)?");
  }

  @Override
  public TraceReader open(InputStream content, Settings settings) {
    return new Addresses(
        content, settings.get(BIG_ENDIAN) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  private static final class Addresses implements AccessReader {
    private final InputStream content;
    private final ByteBuffer address = ByteBuffer.allocate(Long.BYTES);
    private long count;

    Addresses(InputStream content, ByteOrder order) {
      this.content = content;
      address.order(order);
    }

    @Override
    public boolean next(AccessRecord access) throws IOException {
      int bytes = content.readNBytes(address.array(), 0, Long.BYTES);
      if (bytes == 0) {
        return false;
      }
      count++;
      if (bytes < Long.BYTES) {
        throw new MalformedTraceException("address " + count, "the file is cut");
      }
      access.set(0, AccessType.LOAD, 0, address.getLong(0));
      return true;
    }
  }
}
