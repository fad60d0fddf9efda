package dev.roost.console.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Faults and revisions. When a broker dies every robot's log says so, and such a burst is folded so
 * as to leave room for what comes later. Each kind has its own limit, so faults hide no revision.
 */
final class EventList {
  static final int MAX_OF_A_KIND = 500;
  private static final int MAX_IN_A_SECOND = 5;

  enum Kind {
    FAULT,
    REVISION;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** It stands for itself and for the {@code folded} events that came right after it. */
  record Event(double seconds, Kind kind, String words, long folded) {
    String description() {
      return folded == 0 ? words : words + " (and " + folded + " more)";
    }

    private Event withOneMore() {
      return new Event(seconds, kind, words, folded + 1);
    }
  }

  private final Map<Kind, List<Event>> events = new EnumMap<>(Kind.class);
  private long omitted;

  void add(double seconds, Kind kind, String description) {
    List<Event> ofKind = events.computeIfAbsent(kind, unused -> new ArrayList<>());
    int kept = ofKind.size();
    if (kept >= MAX_IN_A_SECOND && seconds - ofKind.get(kept - MAX_IN_A_SECOND).seconds() < 1) {
      ofKind.set(kept - 1, ofKind.get(kept - 1).withOneMore());
    } else if (kept < MAX_OF_A_KIND) {
      ofKind.add(new Event(seconds, kind, description, 0));
    } else {
      omitted++;
    }
  }

  List<Event> events() {
    return events.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingDouble(Event::seconds))
        .toList();
  }

  long omitted() {
    return omitted;
  }
}
