package llcsim.policy.mpppb;

/**
 * Minimal disturbance placement and promotion (MDPP), a tree pseudo-LRU. A way's position has a bit
 * for each ancestor that points towards it: 8 for its parent, down to 1 for the root.
 */
final class TreePolicy implements BasePolicy {
  static final int NODES = Mpppb.WAYS - 1;

  private static final int LEVELS = 4;
  private static final int PARENT_BIT = 8;

  /** The position after a hit at position 8 and up. */
  private static final int[] PROMOTION = {0, 1, 2, 3, 0, 1, 0, 0};

  private final Tuning tuning;

  /** Bit n is 1 if node n points to node 2n + 1, and 0 if to node 2n + 2. Way w is node 15 + w. */
  private final int[] trees;

  TreePolicy(Tuning tuning, int sets) {
    this.tuning = tuning;
    trees = new int[sets];
  }

  @Override
  public int candidate(int set) {
    int node = 0;
    for (int level = 0; level < LEVELS; level++) {
      node = 2 * node + 2 - (trees[set] >> node & 1);
    }
    return node - NODES;
  }

  @Override
  public boolean isBurst(int set, int way, boolean fill) {
    return position(set, way) < (fill ? 1 : PARENT_BIT);
  }

  @Override
  public void promote(int set, int way, int confidence) {
    int position = position(set, way);
    if (confidence <= tuning.freeze() && position >= PARENT_BIT) {
      move(set, way, PROMOTION[position - PARENT_BIT]);
    }
  }

  @Override
  public void place(int set, int way, int confidence) {
    if (confidence <= tuning.freeze()) {
      move(set, way, tuning.placement().of(confidence));
    }
  }

  private int position(int set, int way) {
    int position = 0;
    for (int level = 0, node = NODES + way; level < LEVELS; level++, node = (node - 1) >> 1) {
      position = position << 1 | (~(trees[set] >> ((node - 1) >> 1) ^ node) & 1);
    }
    return position;
  }

  private void move(int set, int way, int position) {
    int tree = trees[set];
    for (int level = 0, node = NODES + way; level < LEVELS; level++, node = (node - 1) >> 1) {
      int parent = (node - 1) >> 1;
      int pointsHere = position >> (LEVELS - 1 - level);
      tree = (tree & ~(1 << parent)) | (~(pointsHere ^ node) & 1) << parent;
    }
    trees[set] = tree;
  }
}
