package llcsim.api;

/** The values that the user chose for a provider's parameters. */
public interface Settings {
  /**
   * The checked value of a parameter, or its default. Read it once, not on every access.
   *
   * @throws IllegalArgumentException if {@link Provider#parameters()} does not list it
   */
  <T> T get(Parameter<T> parameter);
}
