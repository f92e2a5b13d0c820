package llcsim.runner.execution;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import llcsim.core.distil.StreamCache;
import llcsim.core.distil.StreamSpec;
import llcsim.core.stream.RequestStream;
import llcsim.core.support.Progress;

/** A stream that several simulations read. It is closed when the last has done so. */
final class SharedStream {
  private final StreamSpec spec;
  private final CompletableFuture<RequestStream> growing = new CompletableFuture<>();
  private final CompletableFuture<RequestStream> whole = new CompletableFuture<>();

  /** Its own task counts as one. */
  private final AtomicInteger users = new AtomicInteger(1);

  SharedStream(StreamSpec spec) {
    this.spec = spec;
  }

  StreamSpec spec() {
    return spec;
  }

  /** Finds or distils it, and returns which. A failure is kept for its readers. */
  Task.Ending obtain(StreamCache cache, Progress progress) {
    try {
      Optional<RequestStream> cached = cache.find(spec);
      RequestStream stream =
          cached.orElseGet(() -> cache.distil(spec, progress, growing::complete));
      whole.complete(stream);
      growing.complete(stream);
      return cached.isPresent() ? Task.Ending.CACHED : Task.Ending.DONE;
    } catch (Throwable thrown) {
      abandon(thrown);
      return Task.Ending.FAILED;
    } finally {
      release();
    }
  }

  void abandon(Throwable cause) {
    whole.completeExceptionally(cause);
    growing.completeExceptionally(cause);
  }

  /** Waits until it can be read, which may be while it is still being written. */
  RequestStream growing() {
    return growing.join();
  }

  /** Waits until it is complete, and throws if it never is. */
  RequestStream whole() {
    return whole.join();
  }

  /** Why it could not be obtained, once that is known. */
  Optional<Throwable> failure() {
    return whole.handle((stream, thrown) -> Optional.ofNullable(thrown)).getNow(Optional.empty());
  }

  void addUser() {
    users.incrementAndGet();
  }

  void release() {
    if (users.decrementAndGet() == 0 && failure().isEmpty()) {
      whole().close();
    }
  }
}
