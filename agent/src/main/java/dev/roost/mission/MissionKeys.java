package dev.roost.mission;

import dev.roost.Internal;
import dev.roost.graph.Edge;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Which releases can read a mission. New keys do not raise a file's {@code format}, so that a
 * mission without them stays readable by every release. Each release that adds keys starts an
 * edition.
 */
@Internal
public final class MissionKeys {
  /** The edition that this release reads. Release 0.1 reads the first. */
  public static final int KNOWN = 2;

  private MissionKeys() {}

  /** The keys that {@link MissionWriter} writes for this mission and that the edition lacks. */
  public static List<String> unknownTo(int edition, Mission mission) {
    if (edition >= KNOWN) {
      return List.of();
    }
    Map<String, Boolean> used = new LinkedHashMap<>();
    used.put("waypoint", mission.sites().stream().anyMatch(Site::waypoint));
    used.put("level", mission.sites().stream().anyMatch(site -> site.level() != null));
    used.put(
        "missing_after", mission.missingAfterSeconds() != Mission.DEFAULT_MISSING_AFTER_SECONDS);
    used.put("cost", mission.countsMoves());
    used.put("a custom law", mission.law() instanceof LawSpec.Custom);
    List<Edge> edges = mission.graph().edges();
    used.put("id", edges.stream().anyMatch(edge -> edge.id() != null));
    used.put("max_speed", edges.stream().anyMatch(edge -> Double.isFinite(edge.maxSpeed())));
    mission.floorKeys().forEach(key -> used.put(key, true));
    return used.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).toList();
  }
}
