package dev.roost.console.maps;

import java.util.HashMap;
import java.util.Map;

/**
 * What a heading says that its values are in.
 *
 * @param factor to metres, seconds or shares. For a clock, that of its first field.
 */
record Unit(double factor, Kind kind) {
  enum Kind {
    UNSTATED,
    NUMBER,
    /** Such as "mm:ss". */
    CLOCK
  }

  static final Unit UNSTATED = new Unit(1, Kind.UNSTATED);

  static final Map<String, Unit> OF_SHARES = named(Map.of("% percent", 0.01, "robots", 1.0));
  static final Map<String, Unit> OF_COUNTS = named(Map.of("robots", 1.0));
  static final Map<String, Unit> OF_LENGTHS =
      named(
          Map.of(
              "mm millimetres millimeters", 0.001,
              "cm centimetres centimeters", 0.01,
              "m metre metres meter meters", 1.0,
              "km kilometres kilometers", 1000.0,
              "in inch inches", 0.0254,
              "ft foot feet", 0.3048,
              "yd yard yards", 0.9144,
              "mi mile miles", 1609.344));
  static final Map<String, Unit> OF_SPEEDS =
      named(
          Map.of(
              "m/s mps", 1.0,
              "mm/s", 0.001,
              "cm/s", 0.01,
              "m/min", 1 / 60.0,
              "km/h kph kmh", 1 / 3.6,
              "ft/s", 0.3048,
              "mph", 0.44704));
  static final Map<String, Unit> OF_TIMES = ofTimes();

  private static Map<String, Unit> ofTimes() {
    Map<String, Unit> units =
        new HashMap<>(
            named(
                Map.of(
                    "ms msec milliseconds", 0.001,
                    "s sec secs second seconds sek sekunden", 1.0,
                    "m min mins minute minutes minuten", 60.0,
                    "h hr hrs hour hours std stunden", 3600.0,
                    "day days", 86_400.0)));
    // Headings are compared without their colons.
    for (String clock : new String[] {"mmss", "mss", "minsec"}) {
      units.put(clock, new Unit(60, Kind.CLOCK));
    }
    for (String clock : new String[] {"hhmm", "hmm", "hhmmss", "hmmss"}) {
      units.put(clock, new Unit(3600, Kind.CLOCK));
    }
    return Map.copyOf(units);
  }

  private static Map<String, Unit> named(Map<String, Double> factorsBySpellings) {
    Map<String, Unit> units = new HashMap<>();
    factorsBySpellings.forEach(
        (spellings, factor) -> {
          for (String spelling : spellings.split(" ", -1)) {
            units.put(spelling, new Unit(factor, Kind.NUMBER));
          }
        });
    return Map.copyOf(units);
  }
}
