package dev.roost.console.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Faults and revisions. Each kind has its own limit, so a storm of faults hides no revision. */
final class Timeline {
  static final int MAX_OF_A_KIND = 500;

  enum Kind {
    FAULT,
    REVISION;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  record Event(double seconds, Kind kind, String description) {}

  private final Map<Kind, List<Event>> events = new EnumMap<>(Kind.class);
  private long omitted;

  void add(double seconds, Kind kind, String description) {
    List<Event> ofKind = events.computeIfAbsent(kind, unused -> new ArrayList<>());
    if (ofKind.size() < MAX_OF_A_KIND) {
      ofKind.add(new Event(seconds, kind, description));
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
