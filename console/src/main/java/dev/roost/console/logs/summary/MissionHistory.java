package dev.roost.console.logs.summary;

import dev.roost.InputException;
import dev.roost.console.logs.timeline.TimelineEntry;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.Site;
import dev.roost.proto.Revision;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The missions that a swarm followed, each from the time when any log first had it. */
final class MissionHistory {
  record Adoption(long nanos, long number, Mission mission) {
    /** In the order of a graph that has at least this mission's sites. */
    double[] targetSharesOn(SiteGraph graph) {
      double[] shares = new double[graph.size()];
      for (int site = 0; site < mission.graph().size(); site++) {
        shares[graph.indexOf(mission.graph().name(site))] = mission.targetShare(site);
      }
      return shares;
    }
  }

  private final Consumer<String> warnings;
  private final List<Adoption> adoptions = new ArrayList<>();

  /** By a revision's hash, so that each is read once without keeping its text. */
  private final Map<Integer, Optional<Mission>> seen = new LinkedHashMap<>();

  /** {@code given} stands for the first mission, which a filtered log no longer holds. */
  MissionHistory(Optional<Mission> given, Consumer<String> warnings) {
    this.warnings = warnings;
    given.ifPresent(mission -> adoptions.add(new Adoption(Long.MIN_VALUE, 0, mission)));
  }

  void note(TimelineEntry moment, Revision revision) {
    if (seen.containsKey(revision.hashCode())) {
      return;
    }
    Optional<Mission> mission = parse(revision, moment);
    seen.put(revision.hashCode(), mission);
    if (mission.isEmpty()) {
      return;
    }
    if (!adoptions.isEmpty() && !mission.get().name().equals(latest().mission().name())) {
      throw new InputException(
          "these logs are of two swarms, '%s' and '%s'; report on each by itself"
              .formatted(latest().mission().name(), mission.get().name()));
    }
    if (adoptions.isEmpty() || revision.getNumber() > latest().number()) {
      adoptions.add(new Adoption(moment.nanos(), revision.getNumber(), mission.get()));
    }
  }

  List<Adoption> after(long nanos) {
    return adoptions.stream().skip(1).filter(adoption -> adoption.nanos() > nanos).toList();
  }

  /** The mission in force at this time, widened by the sites and edges of all the others. */
  Mission widenedAt(long nanos) {
    if (adoptions.isEmpty()) {
      throw new InputException(
          "these logs hold no mission that can be read; add --mission FILE, or export them instead");
    }
    Mission base = adoptions.get(adoptions.size() - 1 - after(nanos).size()).mission();
    List<Mission> all = new ArrayList<>(List.of(base));
    seen.values().forEach(mission -> mission.ifPresent(all::add));

    Map<String, Site> sites = new LinkedHashMap<>();
    base.sites().forEach(site -> sites.put(site.name(), site));
    all.stream()
        .flatMap(mission -> mission.sites().stream())
        .forEach(site -> sites.putIfAbsent(site.name(), site.withTarget(0).withStart(0)));

    SiteGraph wide = new SiteGraph(List.copyOf(sites.keySet()), List.of());
    Map<List<Integer>, Edge> edges = new LinkedHashMap<>();
    for (Mission mission : all) {
      for (Edge edge : mission.graph().edges()) {
        int from = wide.indexOf(mission.graph().name(edge.from()));
        int to = wide.indexOf(mission.graph().name(edge.to()));
        edges.putIfAbsent(
            List.of(from, to),
            new Edge(from, to, edge.travelSeconds())
                .withCapacity(edge.capacity(), edge.sharesCapacity()));
      }
    }
    return base.toBuilder()
        .sites(List.copyOf(sites.values()))
        .edges(List.copyOf(edges.values()))
        .build();
  }

  private Adoption latest() {
    return adoptions.get(adoptions.size() - 1);
  }

  private Optional<Mission> parse(Revision revision, TimelineEntry moment) {
    String source = "revision " + revision.getNumber() + " in " + moment.series().describe();
    try {
      return Optional.of(MissionReader.parse(revision.getText(), source, warning -> {}));
    } catch (InputException unreadable) {
      warnings.accept("skipped: " + unreadable.getMessage());
      return Optional.empty();
    }
  }
}
