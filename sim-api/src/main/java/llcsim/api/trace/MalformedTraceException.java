package llcsim.api.trace;

import java.io.IOException;

/** A fault in a trace's content. The host adds the file's name and exits with status 2. */
public final class MalformedTraceException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Takes the place, such as {@code "line 12"}, and what is wrong there. */
  public MalformedTraceException(String place, String cause) {
    super(place + ": " + cause);
  }
}
