package dev.roost.console.logs.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.proto.Census;
import dev.roost.proto.LogEntry.Delivery;
import dev.roost.wire.Wire;
import org.junit.jupiter.api.Test;

class SightingsTest {
  private static final int CAPACITY = 1000;
  private static final int CENSUSES = 100_000;

  @Test
  void aFullTableStillTiesLogsTogetherAllAlong() {
    Sightings sightings = new Sightings(CAPACITY);
    for (int version = 0; version < CENSUSES; version++) {
      assertThat(sightings.add(census(version), 0, version)).isNull();
    }

    int[] matchesByTenth = new int[10];
    for (int version = 0; version < CENSUSES; version++) {
      Sightings.Sighting first = sightings.add(census(version), 1, 0);
      if (first != null) {
        assertThat(first).isEqualTo(new Sightings.Sighting(0, version));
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
