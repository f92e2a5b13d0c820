package llcsim.api.policy;

/**
 * A read-only view of the cache's lines. During {@code victim} it shows the candidates; during
 * {@code onFill} it already shows the new line. Only llcsim implements this.
 */
public interface CacheContents {
  /** Whether the way holds a block. */
  boolean isValid(int set, int way);

  /** The number of the block in the way, or -1 if it is empty. */
  long block(int set, int way);

  /** Whether evicting the way would write to memory. */
  boolean isDirty(int set, int way);

  /** The core whose access filled the way. */
  int core(int set, int way);
}
