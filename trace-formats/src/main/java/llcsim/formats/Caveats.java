package llcsim.formats;

/** What it means for the results that a trace lacks something. */
final class Caveats {
  static final String NO_REGISTERS =
      "the trace has no registers, so no instruction waits for another: misses and MPKI hold, but"
          + " IPC is optimistic and speedups are rough";
  static final String NO_BRANCHES =
      "the trace marks no branches, so none is mispredicted: misses and MPKI hold, but IPC is"
          + " optimistic";
  static final String ONLY_FETCHES_AND_ACCESSES =
      "the trace has no registers or branches, so no instruction waits for another and none is"
          + " mispredicted: misses and MPKI hold, but IPC is optimistic and speedups are rough";
  static final String NO_INSTRUCTIONS =
      "the trace has only data accesses, so each counts as an independent instruction: MPKI is"
          + " misses per 1000 accesses, and IPC and speedups are not the program's";
  static final String NO_PCS = "the trace has no PCs, so policies and prefetchers see only one";

  private Caveats() {}
}
