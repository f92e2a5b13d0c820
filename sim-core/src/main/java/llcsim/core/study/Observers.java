package llcsim.core.study;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import llcsim.core.llc.Llc;
import llcsim.core.llc.Oracle;

/** The observers of one run's studies, and their temporary files. */
public final class Observers implements Closeable {
  private final List<HitPrediction> predictions = new ArrayList<>();
  private Optional<VictimRanks> ranks = Optional.empty();

  /** None yet. */
  public Observers() {}

  public void rankVictims(Llc llc, Oracle future) {
    ranks = Optional.of(new VictimRanks(llc.geometry(), future));
    llc.observe(ranks.get());
  }

  /** By block and by region, each with a bypass ignored and as a residency without hits. */
  public void predictHits(Llc llc, Studies studies, LongUnaryOperator origin, Path scratch)
      throws IOException {
    for (boolean byRegion : List.of(false, true)) {
      for (boolean bypassIsResidency : List.of(false, true)) {
        HitPrediction prediction =
            new HitPrediction(
                studies, byRegion, bypassIsResidency, llc.geometry(), origin, scratch);
        predictions.add(prediction);
        llc.observe(prediction);
      }
    }
  }

  public List<Tally> tallies() {
    return Stream.concat(
            ranks.stream().map(VictimRanks::tally),
            predictions.stream().flatMap(prediction -> prediction.tallies().stream()))
        .toList();
  }

  @Override
  public void close() throws IOException {
    for (HitPrediction prediction : predictions) {
      prediction.close();
    }
  }
}
