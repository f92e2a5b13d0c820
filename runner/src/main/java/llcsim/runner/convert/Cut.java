package llcsim.runner.convert;

/**
 * The instructions or accesses to keep.
 *
 * @param take {@link Long#MAX_VALUE} for all the rest
 */
public record Cut(long skip, long take) {
  public boolean isWhole() {
    return skip == 0 && end() == Long.MAX_VALUE;
  }

  /** How many must be read. */
  public long end() {
    return take == Long.MAX_VALUE ? take : skip + take;
  }
}
