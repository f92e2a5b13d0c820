package llcsim.core.config;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
  @ParameterizedTest
  @CsvSource({
    "15000000,15000000",
    "15M,15000000",
    "2B,2000000000",
    "1.5m,1500000",
    "200 k,200000",
    "'15,000,000',15000000",
    "1_000,1000",
    "1e6,1000000"
  })
  void countsAreDecimal(String text, long expected) {
    assertThat(Quantities.count(text)).hasValue(expected);
  }

  @ParameterizedTest
  @CsvSource({"64,64", "64B,64", "2MB,2097152", "2 MiB,2097152", "1.5mb,1572864", "256K,262144"})
  void sizesAreBinary(String text, long expected) {
    assertThat(Quantities.size(text)).hasValue(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "M", "1.5", "1,5M", "15MB", "ten", "99999999999B", "15.000", "1.500.000"})
  void refusesWhatIsNotAClearWholeCount(String text) {
    assertThat(Quantities.count(text)).isEmpty();
  }
}
