package llcsim.api;

/**
 * Thrown by a factory that cannot serve a geometry, core count or combination of parameters. The
 * user sees the message, after the factory's name, before anything is simulated.
 */
public final class UnsupportedConfigurationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the reason, such as {@code "needs 16 ways"}. */
  public UnsupportedConfigurationException(String reason) {
    super(reason);
  }
}
