import org.jspecify.annotations.NullMarked;

/**
 * What a policy's author tests with: scripted accesses, and a contract that any policy must meet.
 */
@NullMarked
module llcsim.testkit {
  requires transitive llcsim.api;
  requires transitive org.junit.jupiter.api;
  requires llcsim.core;
  requires jdk.management;
  requires static org.jspecify;

  exports llcsim.testkit;

  opens llcsim.testkit to
      org.junit.platform.commons;
}
