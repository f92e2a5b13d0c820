package example.fifo;

import java.util.List;
import llcsim.api.Geometry;
import llcsim.api.Parameter;
import llcsim.api.policy.Access;
import llcsim.api.policy.PolicyContext;
import llcsim.api.policy.PolicyFactory;
import llcsim.api.policy.ReplacementPolicy;

/** Evicts the line that came in first. With a second chance, it is the CLOCK algorithm. */
public final class Fifo implements PolicyFactory {
  private static final Parameter<Boolean> SECOND_CHANCE =
      Parameter.ofBoolean(
          "second-chance", false, "whether a line that has hit is passed over once");

  @Override
  public String name() {
    return "fifo";
  }

  @Override
  public String description() {
    return "First in, first out";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SECOND_CHANCE);
  }

  @Override
  public ReplacementPolicy create(PolicyContext context) {
    Geometry geometry = context.geometry();
    return new Policy(
        geometry,
        context.get(SECOND_CHANCE),
        new int[geometry.sets()],
        new boolean[geometry.lines()]);
  }

  private record Policy(Geometry geometry, boolean secondChance, int[] hands, boolean[] spared)
      implements ReplacementPolicy {
    @Override
    public void onHit(Access access, int way) {
      spared[geometry.line(access.set(), way)] = secondChance;
    }

    @Override
    public int victim(Access access) {
      int way = hands[access.set()];
      while (spared[geometry.line(access.set(), way)]) {
        spared[geometry.line(access.set(), way)] = false;
        way = (way + 1) % geometry.ways();
      }
      return way;
    }

    @Override
    public void onFill(Access access, int way) {
      hands[access.set()] = (way + 1) % geometry.ways();
    }
  }
}
