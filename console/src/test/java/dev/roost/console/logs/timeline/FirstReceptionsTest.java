package dev.roost.console.logs.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.wire.Wire;
import dev.roost.proto.Census;
import dev.roost.proto.LogEntry.Delivery;
import org.junit.jupiter.api.Test;

class FirstReceptionsTest {
  private static final int CAPACITY = 1000;
  private static final int CENSUSES = 100_000;

  @Test
  void aFullTableStillTiesLogsTogetherAllAlong() {
    FirstReceptions receptions = new FirstReceptions(CAPACITY);
    for (int version = 0; version < CENSUSES; version++) {
      assertThat(receptions.add(census(version), 0, version)).isNull();
    }

    int[] matchesByTenth = new int[10];
    for (int version = 0; version < CENSUSES; version++) {
      FirstReceptions.Sighting first = receptions.add(census(version), 1, 0);
      if (first != null) {
        assertThat(first).isEqualTo(new FirstReceptions.Sighting(0, version));
        matchesByTenth[version / (CENSUSES / 10)]++;
      }
    }

    for (int matches : matchesByTenth) {
      assertThat(matches).isBetween(CAPACITY / 40, CAPACITY / 8);
    }
  }

  private static Delivery census(int version) {
    Census census = Census.newBuilder().setBoot(5).setVersion(version).build();
    return Delivery.newBuilder().setEnvelope(Wire.wrap(census)).build();
  }
}
