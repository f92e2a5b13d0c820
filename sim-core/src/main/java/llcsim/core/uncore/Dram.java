package llcsim.core.uncore;

import jakarta.inject.Inject;
import java.util.stream.Stream;
import llcsim.core.machine.DramSpec;
import llcsim.core.support.Divisor;

/** Main memory. A block's number gives, from its low end: channel, bank, column, rank and row. */
final class Dram {
  private final int banks;
  private final Divisor byChannels;
  private final Divisor byBanks;
  private final Divisor byRowOfBanks;
  private final DramChannel[] channels;

  @Inject
  Dram(DramSpec spec) {
    banks = spec.banks();
    byChannels = new Divisor(spec.channels());
    byBanks = new Divisor(banks);
    byRowOfBanks = new Divisor((long) banks * spec.columns());
    channels =
        Stream.generate(() -> new DramChannel(spec))
            .limit(spec.channels())
            .toArray(DramChannel[]::new);
  }

  /** Returns when the data has arrived. */
  long read(long block, long time) {
    return channelOf(block).read(rowOf(block), time);
  }

  void write(long block, long time) {
    channelOf(block).write(rowOf(block), time);
  }

  private DramChannel channelOf(long block) {
    return channels[byChannels.remainder(block)];
  }

  /** The block's number without its channel and column. */
  private long rowOf(long block) {
    long inChannel = byChannels.quotient(block);
    return byRowOfBanks.quotient(inChannel) * banks + byBanks.remainder(inChannel);
  }
}
