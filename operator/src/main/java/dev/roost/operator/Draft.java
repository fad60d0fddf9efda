package dev.roost.operator;

import dev.roost.InputException;
import dev.roost.document.Spelling;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One attempt at a revision: what it builds on, and what the operator is to be told about it. */
final class Draft {
  private final SwarmState swarm;
  private final long number;
  private final Supplier<MissionInForce> finder;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable MissionInForce inForce;

  Draft(SwarmState swarm, long number, Supplier<MissionInForce> finder) {
    this.swarm = swarm;
    this.number = number;
    this.finder = finder;
  }

  SwarmState swarm() {
    return swarm;
  }

  /** The number that the revision will have. */
  long number() {
    return number;
  }

  /**
   * The mission that the swarm follows.
   *
   * @throws OrderConflictException if that is unknown
   */
  Mission inForce() {
    return source().mission();
  }

  MissionInForce source() {
    if (inForce == null) {
      inForce = finder.get();
    }
    return inForce;
  }

  /** The mission in force, with other standing orders. */
  Mission with(FloorOrders orders) {
    return inForce().toBuilder().orders(orders).build();
  }

  /** The place of the mission in force that a user means, however its accents are encoded. */
  Site place(String name) {
    List<Site> places = inForce().sites();
    int exact = inForce().graph().indexOf(name);
    if (exact >= 0) {
      return places.get(exact);
    }
    return places.stream()
        .filter(place -> Spelling.appearance(place.name()).equals(Spelling.appearance(name)))
        .findFirst()
        .orElseThrow(
            () -> {
              String nearest = Spelling.suggest(name, inForce().graph().sites());
              return new InputException(
                  "the swarm's mission has no site "
                      + Spelling.quote(name)
                      + (nearest.isEmpty() ? "; 'roost status' lists its sites" : nearest));
            });
  }

  /** Adds a sentence on what the order does. */
  void note(String sentence) {
    notes.add(sentence);
  }

  void warn(String clause) {
    warnings.add(clause);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
