package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Lane;
import dev.roost.mission.MissionLimits;
import dev.roost.mission.SharedCapacity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The lifts, mutex groups and blocks of a map: places and lanes that hold one robot together. */
final class ExclusiveGroups {
  /** Its members go by the ids of points. */
  static final class Group {
    private final List<Node> places = new ArrayList<>();
    private final List<List<Node>> lanes = new ArrayList<>();

    void addPlace(Node id) {
      places.add(id);
    }

    void addLane(Node from, Node to) {
      lanes.add(List.of(from, to));
    }
  }

  private record Key(String kind, String name) {}

  private final Map<Key, Group> groups = new LinkedHashMap<>();
  private final ImportNotes notes;

  ExclusiveGroups(ImportNotes notes) {
    this.notes = notes;
  }

  /** The group of this kind, such as "lift", and name. It is made if need be. */
  Group named(String kind, String name) {
    return groups.computeIfAbsent(new Key(kind, name), unused -> new Group());
  }

  /** With those of their members that the finished graph still has. */
  List<SharedCapacity> asCapacities(SiteGraph graph, Function<Node, String> siteName) {
    List<SharedCapacity> capacities = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    groups.forEach(
        (key, group) -> {
          List<String> places =
              group.places.stream()
                  .map(siteName)
                  .filter(name -> graph.indexOf(name) >= 0)
                  .distinct()
                  .toList();
          List<Lane> lanes =
              group.lanes.stream()
                  .map(ends -> new Lane(siteName.apply(ends.get(0)), siteName.apply(ends.get(1))))
                  .filter(lane -> lane.edges(graph).findAny().isPresent())
                  .distinct()
                  .toList();
          if (places.isEmpty() && lanes.isEmpty()) {
            notes.add("dropped " + key.kind + "s that have no place or lane on the map", key.name);
          } else {
            capacities.add(new SharedCapacity(freeName(key, taken), 1, places, lanes));
            notes.add(
                "kept "
                    + key.kind
                    + "s as shared capacities of one robot (--ignore-limits drops them)",
                key.name);
          }
        });
    return capacities;
  }

  private String freeName(Key key, Set<String> taken) {
    String name = key.name;
    for (int number = 1;
        MissionLimits.faultOfName(name).isPresent() || !taken.add(Spelling.appearance(name));
        number++) {
      name = key.kind + " " + number;
    }
    if (!name.equals(key.name)) {
      notes.add("renamed " + key.kind + "s whose name was taken or unusable", name);
    }
    return name;
  }

  void noteAsDropped() {
    groups
        .keySet()
        .forEach(
            key ->
                notes.add(
                    "dropped " + key.kind + "s, so any number of robots may be in one", key.name));
  }
}
