package llcsim.api.trace;

/** One pass over a trace. Implement {@link InstructionReader} or {@link AccessReader}. */
public interface TraceReader {}
