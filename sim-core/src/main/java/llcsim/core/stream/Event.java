package llcsim.core.stream;

/** The kinds of event in a request stream. */
public enum Event {
  /** A core's access to the LLC, with its base time and what can delay it. */
  REQUEST,
  /** Only the stall that any event can carry: the front end waits for an earlier request. */
  STALL,
  /** So many instructions have retired by this base time. */
  MARK,
  /** An untimed access of an LLC access stream. */
  ACCESS,
  /** Nothing follows. */
  END
}
