package dev.roost.harness.fault;

import dev.roost.drive.Move;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** The dead spots, dead chargers and blocked lanes in force. Episodes may overlap. Thread-safe. */
public final class FloorFaults {
  private final List<String> deadSpots = new CopyOnWriteArrayList<>();
  private final List<String> deadChargers = new CopyOnWriteArrayList<>();
  private final List<Set<String>> blockedLanes = new CopyOnWriteArrayList<>();

  /** Returns what ends it. */
  public Runnable addDeadSpot(String site) {
    deadSpots.add(site);
    return () -> deadSpots.remove(site);
  }

  /** Returns what ends it. */
  public Runnable block(String from, String to) {
    blockedLanes.add(Set.of(from, to));
    return () -> blockedLanes.remove(Set.of(from, to));
  }

  /** Returns what ends it. */
  public Runnable killChargers(String site) {
    deadChargers.add(site);
    return () -> deadChargers.remove(site);
  }

  public boolean hasDeadChargers(String site) {
    return deadChargers.contains(site);
  }

  public boolean isDeadSpot(String site) {
    return deadSpots.contains(site);
  }

  public boolean blocks(Move move) {
    return !blockedLanes.isEmpty()
        && blockedLanes.contains(Set.of(move.from().name(), move.to().name()));
  }
}
