package dev.roost.mission;

import dev.roost.document.Yaml;
import java.util.Map;

/** Writes a mission as YAML, which {@link MissionReader} reads back exactly. */
public final class MissionWriter {
  private MissionWriter() {}

  public static String write(Mission mission) {
    StringBuilder out = new StringBuilder();
    out.append(entry("format", MissionReader.FORMAT));
    out.append(entry("name", mission.name()));
    out.append(entry("robots", mission.robots()));
    mission.durationSeconds().ifPresent(seconds -> out.append(entry("duration", seconds)));
    if (mission.missingAfterSeconds() != Mission.DEFAULT_MISSING_AFTER_SECONDS) {
      out.append(entry("missing_after", mission.missingAfterSeconds()));
    }
    out.append(ZoneFormat.write(mission.zoneBrokers()));
    out.append(SiteFormat.write(mission.sites()));
    out.append(Yaml.block(EdgeFormat.write(mission.graph())));
    out.append(FloorFormat.write(mission));
    out.append(entry("law", LawFormat.write(mission.law(), mission.graph())));
    return out.toString();
  }

  private static String entry(String key, Object value) {
    return Yaml.block(Map.of(key, value));
  }
}
