package dev.roost.harness.fault;

import java.util.List;
import java.util.Locale;

/** The words for faults in a scenario file, each with the keys that it takes besides its time. */
enum FaultType {
  CRASH("robots", "counters", "site", "power_cut"),
  RESTART("for", "robots", "counters", "site", "power_cut", "wipe"),
  JOIN("robots", "site"),
  FREEZE("for", "robots", "counters", "site"),
  BROKER_RESTART("for"),
  NOISE("for", "loss", "duplicates", "delay", "jitter"),
  SPLIT("for", "robots", "counters", "site", "direction"),
  CUT("for", "robots", "counters", "site", "direction"),
  DRIFT("for", "robots", "counters", "site", "speed"),
  DRIVE_FAILS("for", "robots", "counters", "site"),
  DRIVE_HANGS("for", "robots", "counters", "site"),
  STALL("for", "robots", "counters", "site"),
  VEHICLE_OFFLINE("for", "robots", "counters", "site"),
  SLOW_DISK("for", "robots", "counters", "site", "delay"),
  DISK_FAILS("for", "robots", "counters", "site"),
  DEAD_SPOT("for", "site"),
  BLOCK("for", "from", "to"),
  DEAD_CHARGER("for", "site"),
  WEAK_BATTERY("for", "robots", "counters", "site", "lasts"),
  CLOSE("for", "site", "from", "to"),
  RECALL("for", "robots", "counters", "site", "to"),
  PAUSE("for"),
  RETARGET("target"),

  // Only the scenario of a stress run may have these.
  CARRY_OFF("for", "robots", "counters", "site"),
  TOW("for", "robots", "counters", "site"),
  ZONE_DOWN("for", "zone"),
  DUPLICATE_ID("for", "robots", "counters", "site"),
  WRONG_KEY("for", "robots", "counters", "site"),
  FALSE_CENSUS("site", "version", "mission_time_ms", "count"),
  REVISE("mission");

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<String> keys;

  FaultType(String... keys) {
    this.keys = List.of(keys);
  }

  List<String> keys() {
    return keys;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it heals after a time that must be given. */
  boolean lasts() {
    return keys.contains("for");
  }

  boolean isOnlyForStress() {
    return compareTo(CARRY_OFF) >= 0;
  }
}
