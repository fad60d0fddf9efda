package dev.roost.console.page;

import dev.roost.graph.SiteGraph;
import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds on the map what a robot has named: a place, a lane or a shared capacity. */
public final class MapNames {
  private MapNames() {}

  /** A shared capacity is found at its first place or lane. */
  public static Optional<Way> find(String name, Mission mission) {
    SiteGraph map = mission.graph();
    return place(name, map)
        .or(() -> lane(name, " - ", map))
        .or(() -> lane(name, " -> ", map))
        .or(
            () ->
                mission.sharedCapacities().stream()
                    .filter(shared -> shared.name().equals(name))
                    .flatMap(
                        shared ->
                            Stream.concat(
                                shared.places().stream().map(each -> place(each, map)),
                                shared.lanes().stream().map(each -> Way.of(each, map))))
                    .flatMap(Optional::stream)
                    .findFirst());
  }

  public static String of(Way way, SiteGraph map) {
    return way.from() == way.to()
        ? map.name(way.to())
        : map.name(way.from()) + " - " + map.name(way.to());
  }

  private static Optional<Way> place(String name, SiteGraph map) {
    return Optional.of(map.indexOf(name)).filter(place -> place >= 0).map(Way::at);
  }

  /** The names of its ends may hold the separator too. */
  private static Optional<Way> lane(String name, String separator, SiteGraph map) {
    return IntStream.iterate(
            name.indexOf(separator), at -> at >= 0, at -> name.indexOf(separator, at + 1))
        .mapToObj(at -> new Lane(name.substring(0, at), name.substring(at + separator.length())))
        .flatMap(lane -> Way.of(lane, map).stream())
        .findFirst();
  }
}
