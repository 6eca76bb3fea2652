package org.thiele.engine.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiele.engine.Reactor;

/** Seeded transients of every kind end well. {@code -Dtransients=200} draws more. */
class RandomTransientsTest {
  static IntStream seeds() {
    int first = Integer.getInteger("seed", 1);
    return IntStream.range(first, first + Integer.getInteger("transients", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void endsWellAndCloses(int seed) {
    RandomTransients drawn = new RandomTransients(seed);
    History history = Reactor.follow(drawn.draw());
    assertThat(history.ending())
        .as("%s: %s", drawn.description, history.reason())
        .isNotEqualTo(Ending.FAILED);
    assertThat(history.energyClosure())
        .as("%s", drawn.description)
        .isLessThan(100 * history.tolerance());
    assertThat(history.readings())
        .allMatch(reading -> reading.hotSpot().temperature() <= history.peak().temperature());
    assertThat(history.end().solution().profile(10, 0)).isNotEmpty();
  }
}
