package dev.roost.law;

import dev.roost.InputException;
import dev.roost.Internal;
import dev.roost.core.plan.EdgeFlow;
import dev.roost.graph.NameList;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Connectivity;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionLimits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What laws need of a mission. Each check is empty if the need is met, and otherwise names the
 * sites at fault and the fix.
 */
@Internal
public final class LawRequirements {
  /** Among the {@link #limits} of a mission whose only capacities are shared ones. */
  public static final String SHARED_CAPACITY = "'shared_capacity'";

  private LawRequirements() {}

  /** Two-way edges and no zero target. The text goes on from the name of a law. */
  public static Optional<String> feedback(Mission mission) {
    SiteGraph graph = mission.graph();
    List<String> oneWay =
        IntStream.range(0, graph.edges().size())
            .filter(e -> Connectivity.isOneWay(graph, e))
            .mapToObj(graph::describe)
            .toList();
    if (!oneWay.isEmpty()) {
      return Optional.of(
          "needs two-way edges, but %s %s one-way; use links only, or the settle law"
              .formatted(NameList.of(oneWay), oneWay.size() == 1 ? "is" : "are"));
    }
    BitSet zeros = Connectivity.sitesWhere(graph, site -> mission.targetShare(site) == 0);
    if (!zeros.isEmpty()) {
      return Optional.of(
          ("needs a target above 0 at every site, but it is zero at %s; give each site a target,"
                  + " or use the settle law")
              .formatted(NameList.of(graph, zeros)));
    }
    return Optional.empty();
  }

  static void requireFeedback(Mission mission, String type) {
    Optional<String> fault = feedback(mission);
    if (fault.isPresent()) {
      throw new InputException("the " + type + " law " + fault.get());
    }
  }

  /** A strongly connected support. The text goes on from the name of a law. */
  public static Optional<String> connectedSupport(Mission mission) {
    return split(mission.graph(), Connectivity.support(mission))
        .map(
            groups ->
                "needs the sites with a target to be strongly connected among themselves, but they"
                    + (" fall apart into " + groups)
                    + "; link them both ways, or use the settle or schedule law");
  }

  /** The strongly connected groups of these sites, as "{A, B} and {C}", if there are several. */
  public static Optional<String> split(SiteGraph graph, BitSet sites) {
    List<String> groups =
        Connectivity.groups(graph, sites, NameList.MOST_LISTED + 1).stream()
            .map(
                group ->
                    "{" + NameList.of(group.stream().mapToObj(graph::name).toList(), ", ") + "}")
            .toList();
    if (groups.size() > NameList.MOST_LISTED) {
      return Optional.of(String.join(", ", groups.subList(0, NameList.MOST_LISTED)) + " and more");
    }
    return groups.size() > 1 ? Optional.of(NameList.of(groups)) : Optional.empty();
  }

  /**
   * For what treats robots as points that never run down. Chargers alone ask nothing of it, and a
   * robot obeys a recall under any law.
   *
   * @throws InputException if the mission needs more
   */
  public static void requireWeightless(Mission mission, String subject, String advice) {
    List<String> limits = limits(mission);
    if (!limits.isEmpty()) {
      throw new InputException(
          subject + " cannot honour " + NameList.of(limits) + "; " + advice + ", or do without");
    }
  }

  /** What {@link #requireWeightless} would refuse, as messages name it. */
  public static List<String> limits(Mission mission) {
    int shared = mission.sharedCapacities().size();
    Map<String, Boolean> used = new LinkedHashMap<>();
    used.put("'capacity'", mission.capacities().size() > shared);
    used.put(SHARED_CAPACITY, shared > 0 && mission.capacities().size() == shared);
    used.put("'at_least'", mission.sites().stream().anyMatch(site -> site.atLeast() > 0));
    used.put("'battery'", mission.battery().isPresent());
    used.put("closed sites or lanes", mission.orders().closesAnything());
    return used.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).toList();
  }

  /** Room for the mission's robots, at its start and in its target. */
  public static Optional<String> room(Mission mission) {
    if (mission.capacities().isEmpty()) {
      return Optional.empty();
    }
    return lackOfRoom(mission, mission.targetCounts(mission.robots()), "with a target")
        .or(() -> lackOfRoom(mission, mission.startCounts(mission.robots()), "where robots start"));
  }

  /** The most robots that the target can hold, if there is a limit. */
  public static OptionalInt roomInTarget(Mission mission) {
    if (mission.capacities().isEmpty()) {
      return OptionalInt.empty();
    }
    boolean hasNoLimit =
        Connectivity.support(mission).stream()
            .anyMatch(site -> mission.capacities().ofPlace(site).length == 0);
    return hasNoLimit
        ? OptionalInt.empty()
        : OptionalInt.of(Arrays.stream(mission.targetCounts(MissionLimits.MAX_ROBOTS)).sum());
  }

  private static Optional<String> lackOfRoom(Mission mission, int[] counts, String which) {
    int room = Arrays.stream(counts).sum();
    return room == mission.robots()
        ? Optional.empty()
        : Optional.of(
            "the mission has %d robots, but the sites %s have room for only %d (%s); raise a capacity, add a site or use fewer robots"
                .formatted(
                    mission.robots(),
                    which,
                    room,
                    room == 0
                        ? "none"
                        : NameList.of(
                            mission.graph(),
                            Connectivity.sitesWhere(mission.graph(), site -> counts[site] > 0))));
  }

  /** Edges that let the mission's robots get from its start to its target. */
  public static Optional<String> wayToTarget(Mission mission) {
    SiteGraph graph = mission.graph();
    int[] start = mission.startCounts(mission.robots());
    int[] surplus = mission.targetCounts(mission.robots());
    Arrays.setAll(surplus, site -> start[site] - surplus[site]);
    EdgeFlow plan = EdgeFlow.fewestMoves(graph, surplus, mission.closedEdges()::get);
    int stranded = IntStream.range(0, graph.size()).map(plan::unplaced).sum();
    if (stranded == 0) {
      return Optional.empty();
    }
    return Optional.of(
        ("the target cannot be reached from the start: no edges lead the %s too many at %s to %s;"
                + " add edges, or change the start or the target")
            .formatted(
                stranded == 1 ? "one robot" : stranded + " robots",
                NameList.of(graph, Connectivity.sitesWhere(graph, site -> plan.unplaced(site) > 0)),
                NameList.of(
                    graph, Connectivity.sitesWhere(graph, site -> plan.unfilled(site) > 0))));
  }
}
