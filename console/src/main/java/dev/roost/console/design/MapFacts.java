package dev.roost.console.design;

import dev.roost.InputException;
import dev.roost.core.plan.LowerBounds;
import dev.roost.graph.SiteGraph;
import dev.roost.law.Connectivity;
import dev.roost.law.LawRequirements;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.synthesis.sos.RateLocality;
import dev.roost.synthesis.sos.SosDesign;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a mission's map, start and target allow, whatever its law.
 *
 * @param mapGroups the strongly connected groups of all sites, if there are several
 * @param supportGroups the same among the sites that have a target
 * @param obstacles for each type of law, why it cannot reach the target, if it cannot
 */
record MapFacts(
    int oneWayEdges,
    int supportSize,
    Optional<String> mapGroups,
    Optional<String> supportGroups,
    Optional<LowerBounds> bounds,
    Map<String, Optional<String>> obstacles) {

  static MapFacts of(Mission mission) {
    SiteGraph graph = mission.graph();
    Optional<LowerBounds> bounds = LowerBounds.of(mission);
    Mission sites = mission.withoutWaypoints();
    Optional<String> noWay =
        bounds.isPresent()
            ? Optional.empty()
            : Optional.of("needs a way from the start to the target");
    Map<String, Optional<String>> obstacles = new LinkedHashMap<>();
    LawSpec.TYPES.forEach(type -> obstacles.put(type, noWay.or(() -> obstacle(type, sites))));
    return new MapFacts(
        (int)
            IntStream.range(0, graph.edges().size())
                .filter(e -> Connectivity.isOneWay(graph, e))
                .count(),
        Connectivity.support(mission).cardinality(),
        LawRequirements.split(graph, Connectivity.sitesWhere(graph, site -> true)),
        LawRequirements.split(sites.graph(), Connectivity.support(sites)),
        bounds,
        obstacles);
  }

  private static Optional<String> obstacle(String type, Mission mission) {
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
