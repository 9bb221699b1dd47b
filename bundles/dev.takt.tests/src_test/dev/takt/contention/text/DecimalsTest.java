package dev.takt.contention.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({"'  12 ',12", "+.5,0.5", "5.,5", "-1E+3,-1000", "007,7"})
  void plainDecimalsAreRead(String text, double value) {
    assertEquals(OptionalDouble.of(value), Decimals.parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "-",
        "e5",
        "1e",
        "1.2.3",
        "1-2",
        "1 2",
        "1f",
        "1d",
        "0x1p3",
        "NaN",
        "Infinity",
        "1e999",
        "\u0661"
      })
  void nothingElseIs(String text) {
    assertEquals(OptionalDouble.empty(), Decimals.parse(text));
  }
}
