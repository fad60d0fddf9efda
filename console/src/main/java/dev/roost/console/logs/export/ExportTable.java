package dev.roost.console.logs.export;

import java.util.List;
import java.util.Locale;

/** The tables that logs can be turned into. Each starts with the time and the robot. */
public enum ExportTable {
  EVENTS("event site origin detail"),
  DECISIONS(
      "move origin destination law revision mission_seconds swarm_size lag_seconds draw"
          + " site count target census_age_seconds counter rate"),
  CENSUSES("site counter version roll_call count swarm_size"),
  ENTRIES("number entry");

  private final String ownColumns;

  ExportTable(String ownColumns) {
    this.ownColumns = ownColumns;
  }

  List<String> columns() {
    return List.of(("seconds time robot " + ownColumns).split(" "));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
