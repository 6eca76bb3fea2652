package org.thiele.cases.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryTest {
  @Test
  void keepsWhatEveryPointUsesAndForgetsTheRest() {
    Memory memory = new Memory();
    Object first = memory.recall(List.of("first"), Object.class, Object::new);
    Object shared = memory.recall(List.of("shared"), Object.class, Object::new);
    for (int point = 0; point < 1000; point++) {
      memory.recall(List.of(point), Object.class, Object::new);
      assertThat(memory.recall(List.of("shared"), Object.class, Object::new)).isSameAs(shared);
    }
    assertThat(memory.recall(List.of("first"), Object.class, Object::new)).isNotSameAs(first);
  }
}
