package llcsim.core.plugin;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a class file's header says that it needs.
 *
 * @param javaRelease the Java release that it was compiled for
 * @param classes the classes that it refers to, in the form {@code java/lang/Object}
 * @param members the fields and methods that it refers to
 */
record ClassFile(int javaRelease, Set<String> classes, List<Member> members) {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int MAJOR_VERSION_OF_RELEASE_0 = 44;

  // The constant pool's tags: The Java Virtual Machine Specification, section 4.4.
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int INTERFACE_METHOD = 11;

  /** A field or method, with its type as a descriptor. */
  record Member(String owner, String name, String descriptor) {}

  static ClassFile parse(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    if (in.readInt() != MAGIC) {
      throw new IOException("not a class file");
    }
    int release = (in.readInt() & 0xFFFF) - MAJOR_VERSION_OF_RELEASE_0;
    if (release > Runtime.version().feature()) {
      return new ClassFile(release, Set.of(), List.of());
    }
    int size = in.readUnsignedShort();
    int[] tags = new int[size];
    int[] operands = new int[size];
    String[] texts = new String[size];
    for (int i = 1; i < size; i++) {
      tags[i] = in.readUnsignedByte();
      switch (tags[i]) {
        case UTF8 -> texts[i] = in.readUTF();
        case LONG, DOUBLE -> {
          in.skipNBytes(Long.BYTES);
          i++;
        }
        case CLASS, 8, 16, 19, 20 -> operands[i] = in.readUnsignedShort();
        case 15 -> in.skipNBytes(3);
        default -> operands[i] = in.readInt();
      }
    }
    try {
      return resolve(release, tags, operands, texts);
    } catch (IndexOutOfBoundsException | NullPointerException e) {
      throw new IOException("a damaged class file", e);
    }
  }

  private static ClassFile resolve(int release, int[] tags, int[] operands, String[] texts) {
    Set<String> classes = new HashSet<>();
    List<Member> members = new ArrayList<>();
    for (int i = 1; i < tags.length; i++) {
      if (tags[i] == CLASS) {
        classes.add(requireNonNull(texts[operands[i]]));
      } else if (tags[i] >= FIELD && tags[i] <= INTERFACE_METHOD) {
        int nameAndType = operands[operands[i] & 0xFFFF];
        members.add(
            new Member(
                requireNonNull(texts[operands[operands[i] >>> 16]]),
                texts[nameAndType >>> 16],
                texts[nameAndType & 0xFFFF]));
      }
    }
    return new ClassFile(release, classes, members);
  }
}
