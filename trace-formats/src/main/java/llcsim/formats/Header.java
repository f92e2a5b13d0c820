package llcsim.formats;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line that names a text's columns. A column that it lacks is -1. */
record Header(List<String> titles, int pc, int address) {
  static final Header NONE = new Header(List.of(), -1, -1);

  private static final int LONGEST = 200;
  private static final Pattern TITLES =
      Pattern.compile("(?i)(?!.*\\b\\d)(?=.*(addr|\\b(pc|ip|type|label|size)\\b)).*");
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\\W*sep=.*");

  /** A word of its own, as in {@code load_pc} and {@code loadPC}, but not in {@code opcode}. */
  private static final Pattern PC =
      Pattern.compile("(?<![a-zA-Z])(?i:(pc|[er]?ip)(addr|(?![a-z])))|[a-z](PC|IP|Pc|Ip)(?![a-z])");

  private static final Pattern PC_IN_WORDS =
      Pattern.compile("(?i)program|inst(?!.*(id|count|num))");
  private static final Pattern ADDRESS = Pattern.compile("(?i)addr");

  /** Whether a line names columns, or is a spreadsheet's {@code sep=}. */
  static boolean fits(TextLines line) {
    String text = line.whole();
    return text.length() <= LONGEST
        && (TITLES.matcher(text.replaceFirst("#.*", "")).matches()
            || SEPARATOR_LINE.matcher(text).matches());
  }

  /** Reads a line that {@link #fits}. */
  static Header of(TextLines line) {
    if (SEPARATOR_LINE.matcher(line.whole()).matches()) {
      return NONE;
    }
    String text = line.whole().replaceAll("(#|//).*|[\"\ufeff]", "");
    List<String> titles =
        Stream.of(line.hasSeparator() ? text.split("[,;\t]") : text.strip().split(" +"))
            .map(String::strip)
            .toList();
    int pc = find(titles, PC.asPredicate(), -1);
    pc = pc < 0 ? find(titles, PC_IN_WORDS.asPredicate(), -1) : pc;
    return new Header(titles, pc, find(titles, ADDRESS.asPredicate(), pc));
  }

  boolean namesBoth() {
    return pc >= 0 && address >= 0;
  }

  boolean isAddressFirst() {
    return address >= 0 ? address < pc : pc > 0 && pc == titles.size() - 1;
  }

  /** The titles of the columns besides the PC and the address. */
  List<String> others() {
    return IntStream.range(0, titles.size())
        .filter(column -> column != pc && column != address && !titles.get(column).isEmpty())
        .mapToObj(titles::get)
        .toList();
  }

  private static int find(List<String> titles, Predicate<String> test, int except) {
    return IntStream.range(0, titles.size())
        .filter(column -> column != except && test.test(titles.get(column)))
        .findFirst()
        .orElse(-1);
  }
}
