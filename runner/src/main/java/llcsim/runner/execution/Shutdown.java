package llcsim.runner.execution;

/** Something to do if a signal ends the process before this is closed. */
public final class Shutdown implements AutoCloseable {
  private final Thread hook;

  private Shutdown(Thread hook) {
    this.hook = hook;
  }

  public static Shutdown runs(Runnable action) {
    Thread hook = new Thread(action);
    Runtime.getRuntime().addShutdownHook(hook);
    return new Shutdown(hook);
  }

  /** Whether the process is being ended. Its other threads run on until the hooks are done. */
  public static boolean hasBegun() {
    return !withdraw(new Thread(() -> {}));
  }

  /** Makes a lost terminal end the process at once, with no hook run. */
  public static void skipOnHangup() {
    // Java has no supported API for one signal, and javac warns of any direct use of this one.
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("HUP"),
              handler.getField("SIG_DFL").get(null));
    } catch (ReflectiveOperationException unavailable) {
      // A hangup then acts as an interrupt.
    }
  }

  @Override
  public void close() {
    withdraw(hook);
  }

  private static boolean withdraw(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException alreadyShuttingDown) {
      return false;
    }
  }
}
