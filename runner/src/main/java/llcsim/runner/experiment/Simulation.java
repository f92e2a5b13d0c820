package llcsim.runner.experiment;

import java.util.List;
import llcsim.core.distil.StreamSpec;
import llcsim.core.replay.ReplaySpec;

/**
 * One replay, with all that decides its result. Runs with equal simulations share the work.
 *
 * @param streams one for each core that runs something, or one LLC access stream
 */
public record Simulation(List<StreamSpec> streams, ReplaySpec replay) {}
