package llcsim.runner.experiment;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import llcsim.core.config.Quantities;
import llcsim.core.support.BadInputException;

/**
 * Reads the two files in which SimPoint gives its choice. A line has an interval or a weight, and
 * then its cluster. The files of the DPC-3 traces have no clusters, and pair line by line.
 */
final class SimPointFiles {
  private static final int MAX_BYTES = 1 << 20;
  private static final int SHOWN_CHARACTERS = 40;
  private static final Pattern BLANKS = Pattern.compile("\\h+");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");
  private static final Pattern DECIMAL = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** An interval that stands for a cluster. Without clusters in the files, they count from 0. */
  record Choice(long interval, long cluster, double weight) {}

  private record Line(String place, List<String> fields) {
    BadInputException fault(String cause) {
      String text = String.join(" ", fields);
      return new BadInputException(
          place
              + ": "
              + cause
              + ", not '"
              + (text.length() > SHOWN_CHARACTERS
                  ? text.substring(0, SHOWN_CHARACTERS) + "..."
                  : text)
              + "'");
    }

    boolean hasCluster() {
      return fields.size() > 1;
    }
  }

  private SimPointFiles() {}

  static List<Choice> read(Path simPointFile, Path weightFile) {
    Map<Long, Line> intervals = byCluster(simPointFile, WHOLE, "an interval's number");
    Map<Long, Line> weights = byCluster(weightFile, DECIMAL, "a weight from 0 to 1, such as 0.25");
    if (intervals.size() != weights.size()) {
      throw new BadInputException(
          simPointFile
              + " has "
              + Quantities.format(intervals.size(), "SimPoint")
              + ", but "
              + weightFile
              + " has "
              + Quantities.format(weights.size(), "weight"));
    }
    if (intervals.values().iterator().next().hasCluster()
        != weights.values().iterator().next().hasCluster()) {
      throw new BadInputException(
          "only one of "
              + simPointFile
              + " and "
              + weightFile
              + " has a column of clusters, so they are no pair");
    }
    Set<Long> seen = new HashSet<>();
    List<Choice> choices = new ArrayList<>();
    intervals.forEach(
        (cluster, line) -> {
          if (!weights.containsKey(cluster)) {
            throw new BadInputException(
                line.place() + ": cluster " + cluster + " has no weight in " + weightFile);
          }
          long interval = Long.parseLong(line.fields().get(0));
          if (!seen.add(interval)) {
            throw new BadInputException(
                line.place() + ": interval " + interval + " is listed twice");
          }
          choices.add(new Choice(interval, cluster, weight(requireNonNull(weights.get(cluster)))));
        });
    return choices;
  }

  private static double weight(Line line) {
    double weight = Double.parseDouble(line.fields().get(0));
    if (weight > 1) {
      throw line.fault("expected a weight from 0 to 1");
    }
    return weight;
  }

  private static Map<Long, Line> byCluster(Path file, Pattern value, String meaning) {
    List<Line> lines = lines(file);
    if (lines.isEmpty()) {
      throw new BadInputException(file + ": the file is empty");
    }
    boolean clustered = lines.get(0).hasCluster();
    Map<Long, Line> byCluster = new LinkedHashMap<>();
    for (Line line : lines) {
      List<String> fields = line.fields();
      if (fields.size() != (clustered ? 2 : 1)
          || !value.matcher(fields.get(0)).matches()
          || (clustered && !WHOLE.matcher(fields.get(1)).matches())) {
        throw line.fault(
            "expected " + meaning + ", and on every line or none a blank and a cluster's number");
      }
      long cluster = clustered ? Long.parseLong(fields.get(1)) : byCluster.size();
      if (byCluster.put(cluster, line) != null) {
        throw new BadInputException(line.place() + ": cluster " + cluster + " is listed twice");
      }
    }
    return byCluster;
  }

  /** Without blank lines and comments. */
  private static List<Line> lines(Path file) {
    List<String> texts = text(file).lines().toList();
    List<Line> lines = new ArrayList<>();
    for (int at = 0; at < texts.size(); at++) {
      List<String> fields =
          BLANKS
              .splitAsStream(texts.get(at).split("#", -1)[0])
              .filter(field -> !field.isEmpty())
              .toList();
      if (!fields.isEmpty()) {
        lines.add(new Line(file + ":" + (at + 1), fields));
      }
    }
    return lines;
  }

  private static String text(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + ": not a regular file");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
    boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[0] ^ bytes[1]) == 1;
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (bytes.length > MAX_BYTES || text.indexOf('\0') >= 0) {
      throw new BadInputException(
          file + ": not SimPoint's output, which is text of at most " + (MAX_BYTES >> 20) + " MB");
    }
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }
}
