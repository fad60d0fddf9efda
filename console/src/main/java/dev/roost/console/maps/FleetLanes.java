package dev.roost.console.maps;

import dev.roost.InputException;
import dev.roost.document.Spelling;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Picks one fleet's lanes from a map that has lanes for several, or merges them all. */
final class FleetLanes {
  private final @Nullable String chosen;
  private final Set<String> seen = new TreeSet<>();

  FleetLanes(@Nullable String chosen) {
    this.chosen = chosen;
  }

  boolean includes(String fleet) {
    seen.add(fleet);
    return chosen == null || chosen.equals(fleet);
  }

  /** Once the map is read, says what was merged or left out. */
  void report(ImportNotes notes) {
    if (chosen != null && !seen.contains(chosen)) {
      throw new InputException(
          seen.isEmpty()
              ? "this map does not tell fleets apart; leave out --fleet"
              : Spelling.unknown("fleet", chosen, seen));
    }
    for (String fleet : seen) {
      if (chosen == null && seen.size() > 1) {
        notes.add("merged the lanes of several fleets (--fleet takes one)", fleet);
      } else if (chosen != null && !chosen.equals(fleet)) {
        notes.add("dropped the lanes of other fleets", fleet);
      }
    }
  }
}
