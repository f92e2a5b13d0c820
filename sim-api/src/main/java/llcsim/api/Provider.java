package llcsim.api;

import java.util.List;

/**
 * Something that users choose by name: a policy, a prefetcher or a trace format.
 *
 * <p>An implementation needs a constructor without arguments. One instance serves all runs, from
 * several threads, so it keeps no state of a run.
 */
public interface Provider {
  /** Lower-case letters, digits and {@code - _ +}, starting with a letter. */
  String name();

  /** One line for {@code llcsim list}. */
  String description();

  /** The publication to cite, or empty. */
  default String citation() {
    return "";
  }

  /** Other names that users may type. */
  default List<String> aliases() {
    return List.of();
  }

  /** Everything that users may set. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }
}
