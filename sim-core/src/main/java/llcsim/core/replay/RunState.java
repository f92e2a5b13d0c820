package llcsim.core.replay;

import java.util.List;
import llcsim.core.llc.Llc;
import llcsim.core.llc.LlcCounts;
import llcsim.core.llc.Phase;
import llcsim.core.llc.Statistic;

/** How far a run has come, as of each core's last mark. Only the run's own thread may read it. */
public final class RunState {
  private final Llc llc;
  private final RunWatcher watcher;
  private final boolean timed;
  private final long[][] instructions;
  private final long[][] cycles;
  private final long length;
  private long position;

  /** The length is that of all the streams together. */
  RunState(Llc llc, int cores, boolean timed, long length, RunWatcher watcher) {
    this.llc = llc;
    this.timed = timed;
    this.length = length;
    this.watcher = watcher;
    instructions = new long[Phase.values().length][cores];
    cycles = new long[Phase.values().length][cores];
  }

  /** The cores that run something. */
  public int cores() {
    return cycles[0].length;
  }

  /** Whether it has instructions and cycles. An LLC access stream has none. */
  public boolean isTimed() {
    return timed;
  }

  public Phase phase() {
    return llc.phase();
  }

  public long instructions(int core, Phase phase) {
    return instructions[phase.ordinal()][core];
  }

  public long cycles(int core, Phase phase) {
    return cycles[phase.ordinal()][core];
  }

  /** The live counts, which may be a little ahead of the core's last mark. */
  public LlcCounts counts(int core, Phase phase) {
    return llc.counts(core, phase);
  }

  /** The policy's gauges, and its counters' growth in a phase. This allocates. */
  public List<Statistic> statistics(Phase phase) {
    return llc.statistics(phase);
  }

  /** The instructions of all cores, or the accesses of an LLC access stream, that are done. */
  public long position() {
    return position;
  }

  /** The position at the run's end. */
  public long length() {
    return length;
  }

  /** A core has done so much in the present phase. */
  void mark(int core, long instructionsInPhase, long cyclesInPhase) {
    int phase = phase().ordinal();
    position += instructionsInPhase - instructions[phase][core];
    instructions[phase][core] = instructionsInPhase;
    cycles[phase][core] = cyclesInPhase;
    watcher.onMark(this, core);
  }

  /** So many accesses of an LLC access stream are done. */
  void markAccesses(long accesses) {
    position = accesses;
    for (int core = 0; core < cores(); core++) {
      watcher.onMark(this, core);
    }
  }
}
