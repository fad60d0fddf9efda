package dev.roost.core.sensing.census;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.wire.SiteFlags;
import dev.roost.graph.SiteGraph;
import dev.roost.proto.DeadSpot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The dead spots as the census of the robot's site last listed them. Every robot keeps them, by
 * name, since any may have to count after an outage or under a new map, with no table to go by.
 */
final class RememberedDeadSpots {
  private static final int MOST = 64;

  private final Map<String, Spot> spots = new LinkedHashMap<>();

  /** A site's last entry in the table. */
  static final class Spot {
    int count;
    int flags;

    void sync(SnapshotCodec state) {
      count = state.sync(count);
      flags = state.sync(flags);
    }
  }

  /** Takes the list of a census that was made with this graph. */
  void hear(List<DeadSpot> listed, SiteGraph graph) {
    spots.clear();
    for (DeadSpot each : listed) {
      if (each.getSite() >= 0 && each.getSite() < graph.size() && spots.size() < MOST) {
        Spot spot = new Spot();
        spot.count = each.getCount();
        spot.flags = each.getFlags();
        spots.put(graph.name(each.getSite()), spot);
      }
    }
  }

  Optional<Spot> of(String site) {
    return Optional.ofNullable(spots.get(site));
  }

  /** For a census: those of the table, and those of which the table knows nothing yet. */
  List<DeadSpot> list(SwarmTable table, SiteGraph graph) {
    List<DeadSpot> listed = new ArrayList<>();
    table
        .deadSpots()
        .forEach(site -> listed.add(entry(site, table.count(site), table.flags(site))));
    spots.forEach(
        (name, spot) -> {
          int site = graph.indexOf(name);
          if (site >= 0 && !table.isCounted(site) && !SiteFlags.isDeadSpot(table.flags(site))) {
            listed.add(entry(site, spot.count, spot.flags));
          }
        });
    return listed.subList(0, Math.min(MOST, listed.size()));
  }

  private static DeadSpot entry(int site, int count, int flags) {
    return DeadSpot.newBuilder().setSite(site).setCount(count).setFlags(flags).build();
  }

  void sync(SnapshotCodec state) {
    state.sync(spots, site -> new Spot(), Spot::sync);
  }
}
