package llcsim.runner.inspect;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** The blocks and pages that a trace touches. */
final class Footprint {
  private final DistinctCounter blocks = new DistinctCounter();
  private final DistinctCounter pages = new DistinctCounter();
  private final int blockBits;
  private final int pageBits;

  Footprint(int blockSize, int pageSize) {
    blockBits = Integer.numberOfTrailingZeros(blockSize);
    pageBits = Integer.numberOfTrailingZeros(pageSize);
  }

  void touch(long address) {
    blocks.add(address >>> blockBits);
    pages.add(address >>> pageBits);
  }

  void describe(ObjectNode into) {
    into.put("blocks", blocks.count())
        .put("pages", pages.count())
        .put("bytes", blocks.count() << blockBits)
        .put("block_size", 1 << blockBits)
        .put("page_size", 1 << pageBits)
        .put("exact", blocks.isExact());
  }
}
