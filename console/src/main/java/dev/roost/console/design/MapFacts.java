package dev.roost.console.design;

import dev.roost.InputException;
import dev.roost.console.run.FloorLimits;
import dev.roost.core.plan.LowerBounds;
import dev.roost.floorcheck.FloorCheck;
import dev.roost.graph.NameList;
import dev.roost.graph.SiteGraph;
import dev.roost.law.LawRequirements;
import dev.roost.mission.Connectivity;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.synthesis.sos.RateLocality;
import dev.roost.synthesis.sos.SosDesign;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What a mission's map, start and target allow, whatever its law.
 *
 * @param mapGroups the strongly connected groups of all sites, if there are several
 * @param supportGroups the same among the sites that have a target
 * @param room the most robots that the target can hold, if there is a limit
 * @param impasse why no law can reach the target, if none can
 * @param obstacles for each type of law, why it cannot reach the target, if it cannot
 */
record MapFacts(
    int oneWayEdges,
    int supportSize,
    Optional<String> mapGroups,
    Optional<String> supportGroups,
    Optional<LowerBounds> bounds,
    OptionalInt room,
    FloorCheck floor,
    Optional<String> impasse,
    Map<String, Optional<String>> obstacles) {

  static MapFacts of(Mission mission) {
    SiteGraph graph = mission.graph();
    Optional<String> noRoom = LawRequirements.room(mission);
    Optional<LowerBounds> bounds = noRoom.isPresent() ? Optional.empty() : LowerBounds.of(mission);
    // The bounds know of no closures.
    boolean hasWay = bounds.isPresent() && !mission.orders().closesAnything();
    Optional<String> impasse =
        noRoom.or(() -> hasWay ? Optional.empty() : LawRequirements.wayToTarget(mission));
    Optional<String> need =
        impasse.map(
            why ->
                noRoom.isPresent()
                    ? "needs room for all robots"
                    : "needs a way from the start to the target");
    Mission sites = mission.withoutWaypoints();
    List<String> limits = LawRequirements.limits(mission);
    Map<String, Optional<String>> obstacles = new LinkedHashMap<>();
    LawSpec.TYPES.forEach(
        type -> obstacles.put(type, need.or(() -> obstacle(type, sites, limits))));
    return new MapFacts(
        (int)
            IntStream.range(0, graph.edges().size())
                .filter(e -> Connectivity.isOneWay(graph, e))
                .count(),
        Connectivity.support(mission).cardinality(),
        LawRequirements.split(graph, Connectivity.sitesWhere(graph, site -> true)),
        LawRequirements.split(sites.graph(), Connectivity.support(sites)),
        bounds.filter(any -> impasse.isEmpty()),
        LawRequirements.roomInTarget(mission),
        new FloorCheck(mission),
        impasse,
        obstacles);
  }

  private static Optional<String> obstacle(String type, Mission mission, List<String> limits) {
    if (!limits.isEmpty() && !FloorLimits.honours(type)) {
      return Optional.of("cannot honour " + NameList.of(limits));
    }
    return switch (type) {
      case "quadratic", "linear" -> LawRequirements.feedback(mission);
      case "polynomial" -> designObstacle(mission).map(cause -> "its design " + cause);
      case "constant" -> LawRequirements.connectedSupport(mission);
      default -> Optional.empty();
    };
  }

  private static Optional<String> designObstacle(Mission mission) {
    return SosDesign.obstacle(mission).or(() -> sizeObstacle(mission));
  }

  private static Optional<String> sizeObstacle(Mission mission) {
    try {
      SosDesign.requireSmallEnough(mission, RateLocality.EDGE);
      return Optional.empty();
    } catch (InputException tooLarge) {
      return Optional.of("needs a smaller map");
    }
  }
}
