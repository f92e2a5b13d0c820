package llcsim.runner;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Builds a small ChampSim trace. A register or address of 0 is none. */
final class Program {
  static final long DATA = 0x1000_0000;

  private static final long CODE = 0x400000;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private long pc = CODE;

  /** So many instructions, each added by the step. */
  static Program of(int count, ObjIntConsumer<Program> step) {
    Program program = new Program();
    IntStream.range(0, count).forEach(i -> step.accept(program, i));
    return program;
  }

  /** Loads and stores all over a footprint, some of them dependent. */
  static Program random(long seed, int count, int blocks) {
    Random random = new Random(seed);
    return of(
        count,
        (program, i) -> {
          long address = DATA + 64L * random.nextInt(blocks);
          switch (random.nextInt(4)) {
            case 0 -> program.load(1 + random.nextInt(8), 1 + random.nextInt(16), address);
            case 1 -> program.store(1 + random.nextInt(16), address);
            default -> program.alu(1 + random.nextInt(8), 1 + random.nextInt(16));
          }
        });
  }

  /** Puts the following instructions at this offset in the code. */
  Program at(long offset) {
    pc = CODE + offset;
    return this;
  }

  Program alu(int destination, int source) {
    return add(record(destination, source));
  }

  Program load(int destination, int source, long address) {
    return add(record(destination, source).putLong(32, address));
  }

  /** A store that also writes its register, as a push does. */
  Program store(int register, long address) {
    return add(record(register, register).putLong(16, address));
  }

  Program branch(int source, boolean taken) {
    return add(record(0, source).put(8, (byte) 1).put(9, (byte) (taken ? 1 : 0)));
  }

  byte[] bytes() {
    return bytes.toByteArray();
  }

  Path writeTo(Path file) throws IOException {
    return Files.write(file, bytes());
  }

  private ByteBuffer record(int destination, int source) {
    return ByteBuffer.allocate(64)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putLong(0, pc)
        .put(10, (byte) destination)
        .put(12, (byte) source);
  }

  private Program add(ByteBuffer record) {
    bytes.writeBytes(record.array());
    return this;
  }
}
