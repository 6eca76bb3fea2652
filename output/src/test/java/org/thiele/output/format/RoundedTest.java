package org.thiele.output.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundedTest {
  private static final DisplayUnit CELSIUS = new DisplayUnit("degC", 1, 273.15);

  @ParameterizedTest
  @CsvSource({
    "0.329819,32.98 %",
    "0.9999731,99.9973 %",
    "0.999999999,> 99.9999 %",
    "1,100 %",
    "1.0000000001,100 %",
    "1.2345678e-7,1.235e-5 %",
    "0,0 %",
    "NaN,-"
  })
  void aFractionKeepsTheDigitsThatMatter(double fraction, String text) {
    assertThat(Rounded.percent(fraction)).hasToString(text);
  }

  @Test
  void noFractionUnderOneReadsAsWhole() {
    for (double left = 0.1; left > 1e-15; left *= 0.9) {
      assertThat(Rounded.percent(1 - left).number()).isNotEqualTo("100");
    }
  }

  @ParameterizedTest
  @CsvSource({"1391.99,1118.8", "298.46,25.3", "273.16,0", "273.22,0.1", "268.01,-5.1", "NaN,-"})
  void aTemperatureHasTenthsOnAnyScale(double kelvins, String text) {
    assertThat(Rounded.temperature(kelvins, CELSIUS).number()).isEqualTo(text);
  }

  @Test
  void aValueStaysOnItsSideOfALimit() {
    Random random = new Random(3);
    for (int k = 0; k < 10_000; k++) {
      double limit = random.nextInt(1, 100_000) / 100.0;
      double value = limit * (1 + (k % 2 == 0 ? 2 : -2) * Math.pow(10, random.nextDouble(-6, -2)));
      double read = Double.parseDouble(Rounded.of(value).beside(limit).number());
      assertThat(Double.compare(read, limit)).isEqualTo(Double.compare(value, limit));
    }
    assertThat(Rounded.percent(0.8999999999).beside(0.9)).hasToString("90 %");
    assertThat(Rounded.percent(0.123456).beside(0.123456)).hasToString("12.3456 %");
  }

  @ParameterizedTest
  @CsvSource({
    "0.2013,0.20109,20.13 %,20.11 %",
    "0.243,0.20109,24.30 %,20.11 %",
    "0.2011,0.201093,20.110 %,20.109 %",
    "0.0987,0.1012,9.870 %,10.120 %",
    "0.999973,0.999,99.9973 %,99.9000 %",
    "1e-8,0.5,1e-6 %,50 %"
  })
  void comparedValuesShareTheirDecimals(double a, double b, String first, String second) {
    assertThat(Rounded.percent(a).against(Rounded.percent(b))).isEqualTo(first);
    assertThat(Rounded.percent(b).against(Rounded.percent(a))).isEqualTo(second);
  }

  @Test
  void aSmallDifferenceShowsUnlessItIsNoise() {
    assertThat(Rounded.of(199.3312).resolving(0.6688)).hasToString("199.33");
    assertThat(Rounded.of(199.3312).resolving(1e-9)).hasToString("199.3");
  }

  @ParameterizedTest
  @CsvSource({"0.0397,+3.97 %", "0.030004,+3.0004 %", "-0.5688,-56.9 %", "468,a factor of 470"})
  void anErrorIsToldFromItsLimitAndIsAFactorWhenHuge(double error, String text) {
    assertThat(Numbers.error(error, 0.03)).isEqualTo(text);
  }
}
