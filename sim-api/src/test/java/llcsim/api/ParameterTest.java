package llcsim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {
  private enum Mode {
    FAST,
    VERY_EXACT
  }

  private final Parameter<Integer> bits = Parameter.ofInt("bits", 3, 1, 7, "help");

  @ParameterizedTest
  @CsvSource({"1,1", "7,7", "' 4 ',4", "2.0,2"})
  void readsWholeNumbersInRange(String text, int expected) {
    assertThat(bits.parse(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "8", "2.5", "three", "", "4294967299", "1e999999999"})
  void refusesTheRestAndSaysWhatIsAllowed(String text) {
    assertThatThrownBy(() -> bits.parse(text))
        .hasMessage("must be a whole number from 1 to 7, not '" + text + "'");
  }

  @Test
  void autoIsEmptyUntilSet() {
    Parameter<OptionalInt> entries = Parameter.ofAutoInt("entries", 1, 9, "help");
    assertThat(entries.parse(entries.defaultText())).isEmpty();
    assertThat(entries.parse("9")).hasValue(9);
  }

  @Test
  void readsChoicesSwitchesAndReals() {
    assertThat(Parameter.ofChoice("mode", Mode.FAST, "help").parse("very-exact"))
        .isEqualTo(Mode.VERY_EXACT);
    assertThat(Parameter.ofBoolean("on", false, "help").parse("Yes")).isTrue();
    assertThatThrownBy(() -> Parameter.ofDouble("rate", 0.5, 0, 1, "help").parse("NaN"))
        .hasMessageContaining("from 0.0 to 1.0");
  }

  @Test
  void refusesADefaultOutsideItsOwnRange() {
    assertThatThrownBy(() -> Parameter.ofInt("bits", 9, 1, 7, "help"))
        .hasMessageContaining("default of 'bits'");
  }
}
