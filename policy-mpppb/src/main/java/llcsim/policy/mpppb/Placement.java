package llcsim.policy.mpppb;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import llcsim.api.UnsupportedConfigurationException;

/**
 * Where a new line goes, by confidence. It is written as falling {@code confidence:position} steps;
 * each holds from its confidence up to the step before.
 */
final class Placement {
  private static final Pattern STEP = Pattern.compile("(-?\\d{1,3}):(\\d{1,2})");

  private final int[] positions = new int[Predictor.MAX_CONFIDENCE - Predictor.MIN_CONFIDENCE + 1];

  Placement(List<String> steps, int maxPosition) {
    int end = positions.length;
    for (String text : steps) {
      Matcher step = STEP.matcher(text);
      int start = step.matches() ? Integer.parseInt(step.group(1)) - Predictor.MIN_CONFIDENCE : -1;
      if (start < 0 || start >= end || Integer.parseInt(step.group(2)) > maxPosition) {
        throw new UnsupportedConfigurationException(
            "the placement '"
                + text
                + "' must be a confidence below the one before, a colon, and a position up to "
                + maxPosition);
      }
      Arrays.fill(positions, start, end, Integer.parseInt(step.group(2)));
      end = start;
    }
    if (end != 0) {
      throw new UnsupportedConfigurationException(
          "the placement must end with a step for " + Predictor.MIN_CONFIDENCE);
    }
  }

  int of(int confidence) {
    return positions[confidence - Predictor.MIN_CONFIDENCE];
  }
}
