package dev.roost.core.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.wire.SiteFlags;
import dev.roost.graph.SiteGraph;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Keeps the dead spots by name while a new map, with other indexes, starts the census afresh. */
final class RememberedDeadSpots {
  /** Every site has a counter again by then. */
  private static final long KEPT_FOR = 30 * SECOND;

  private final Map<String, Spot> spots = new LinkedHashMap<>();
  private long rememberedAt = LONG_AGO;

  /** A site's last entry in the table. */
  static final class Spot {
    int count;
    int flags;

    void sync(SnapshotCodec state) {
      count = state.sync(count);
      flags = state.sync(flags);
    }
  }

  void remember(long now, SwarmTable table, SiteGraph graph) {
    spots.clear();
    rememberedAt = now;
    for (int site = 0; site < table.sites(); site++) {
      if (SiteFlags.has(table.flags(site), SiteFlags.DARK | SiteFlags.PROBING)) {
        Spot spot = new Spot();
        spot.count = table.count(site);
        spot.flags = table.flags(site);
        spots.put(graph.name(site), spot);
      }
    }
  }

  boolean isEmpty() {
    return spots.isEmpty();
  }

  Optional<Spot> take(long now, String site) {
    return Optional.ofNullable(spots.remove(site)).filter(spot -> now - rememberedAt < KEPT_FOR);
  }

  void sync(SnapshotCodec state) {
    state.sync(spots, site -> new Spot(), Spot::sync);
    rememberedAt = state.sync(rememberedAt);
  }
}
