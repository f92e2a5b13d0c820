package llcsim.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Tells the text formats apart. One line may fit several, so the format that fits the most of the
 * first lines wins. Lines are fitted loosely, so that a reader gets to name a fault exactly.
 */
final class TextDetector {
  private static final int LINES_TO_JUDGE = 200;
  private static final int LINES_TO_TRUST_LABELS = 8;

  /** On a tie, the earlier one wins. */
  enum Shape {
    LLC_STREAM(LlcStreamFormat::fits),
    PINATRACE(PinatraceFormat::fits),
    DECIMAL_CSV(LlcCsvFormat::fitsDecimal),
    XDIN(XdinFormat::fits),
    LACKEY(LackeyReader::fits),
    DIN(DinFormat::fits),
    CSV(LlcCsvFormat::fits);

    // The predicates are method references, which hold no state.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Predicate<TextLines> test;

    Shape(Predicate<TextLines> test) {
      this.test = test;
    }
  }

  private final Map<Shape, Integer> fitting = new EnumMap<>(Shape.class);
  private final BitSet labels = new BitSet();
  private int judged;
  private boolean valgrind;
  private Header header = Header.NONE;
  private boolean onlyDinLooksSo;

  private TextDetector() {}

  /** Whether a file has one of these shapes. */
  static boolean finds(String fileName, byte[] head, Shape... shapes) {
    if (!TextLines.looksLikeText(head)) {
      return false;
    }
    TextDetector detector = new TextDetector();
    try {
      TextLines lines = new TextLines(new ByteArrayInputStream(head));
      for (int i = 0; i < LINES_TO_JUDGE && lines.next(); i++) {
        detector.judge(lines);
      }
    } catch (IOException laterFault) {
      // The lines before it decide, and the reader meets it again.
      detector.judged++;
    }
    return detector.best(fileName).filter(List.of(shapes)::contains).isPresent();
  }

  private void judge(TextLines line) {
    boolean fitsAny = false;
    for (Shape shape : Shape.values()) {
      if (shape.test.test(line)) {
        fitting.merge(shape, 1, Integer::sum);
        fitsAny = true;
      }
    }
    if (DinFormat.fits(line)) {
      labels.set(DinFormat.labelOf(line));
      onlyDinLooksSo |= !line.hasSeparator();
    }
    if (fitsAny || !Header.fits(line)) {
      judged++;
    } else {
      header = Header.of(line);
      onlyDinLooksSo |= line.is(0, "LABEL") || line.is(0, "TYPE");
    }
    valgrind |= !fitsAny && LackeyReader.isValgrindMessage(line);
  }

  private Optional<Shape> best(String fileName) {
    if (valgrind) {
      return Optional.of(Shape.LACKEY);
    }
    if (!mayBeDin(fileName)) {
      fitting.remove(Shape.DIN);
    }
    if (hasPcAmongTheFirst(3)) {
      fitting.remove(Shape.XDIN);
      fitting.remove(Shape.LACKEY);
    }
    return fitting.entrySet().stream()
        .filter(entry -> entry.getValue() * 4 >= judged)
        .reduce((first, later) -> later.getValue() > first.getValue() ? later : first)
        .map(Map.Entry::getKey)
        .or(() -> header.namesBoth() ? Optional.of(Shape.CSV) : Optional.empty());
  }

  /** Dinero's and Lackey's own columns hold no PC. */
  private boolean hasPcAmongTheFirst(int columns) {
    return header.pc() >= 0 && header.pc() < columns;
  }

  /** {@code 0,7ff0} is a CSV row with no PC, unless something speaks for a label. */
  private boolean mayBeDin(String fileName) {
    boolean mixesLabels = labels.get(0) && labels.cardinality() > 1;
    return !hasPcAmongTheFirst(2)
        && (onlyDinLooksSo
            || fileName.toLowerCase(Locale.ROOT).matches(".*\\.din(\\..*)?")
            || (mixesLabels && judged >= LINES_TO_TRUST_LABELS));
  }
}
