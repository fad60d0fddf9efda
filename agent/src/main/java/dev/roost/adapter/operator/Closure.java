package dev.roost.adapter.operator;

import dev.roost.InputException;
import dev.roost.document.Spelling;
import dev.roost.graph.SiteGraph;
import dev.roost.law.LawRequirements;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Closes a place or a lane, or opens it again.
 *
 * @param farEnd of the lane; empty for the place itself
 */
record Closure(String place, Optional<String> farEnd, boolean closed) implements MissionChange {
  @Override
  public Mission apply(Draft draft) {
    FloorOrders orders = draft.inForce().orders();
    Set<String> places = new HashSet<>(orders.closedPlaces());
    Set<Lane> lanes = new HashSet<>(orders.closedLanes());
    String name = draft.place(place).name();
    if (farEnd.isEmpty()) {
      mark(draft, places, name, name);
    } else {
      Lane lane = lane(draft.inForce().graph(), name, draft.place(farEnd.get()).name());
      mark(draft, lanes, lane, "The lane " + lane);
      Stream.of(lane.one(), lane.other())
          .filter(end -> !closed && places.contains(end))
          .forEach(end -> draft.note(end + " itself is still closed."));
    }
    return draft.with(new FloorOrders(places, lanes, orders.recalled(), orders.takenAway()));
  }

  @Override
  public boolean onlyLifts() {
    return !closed;
  }

  private <T> void mark(Draft draft, Set<T> allClosed, T one, String subject) {
    boolean news = closed ? allClosed.add(one) : allClosed.remove(one);
    draft.note(subject + (news ? " is " : " was already ") + (closed ? "closed." : "open."));
  }

  private static Lane lane(SiteGraph map, String from, String to) {
    Lane lane = new Lane(from, to);
    if (lane.edges(map).findAny().isPresent()) {
      return lane;
    }
    BitSet neighbours = new BitSet();
    Arrays.stream(map.neighbours(map.indexOf(from))).forEach(neighbours::set);
    throw new InputException(
        "no lane joins %s and %s; %s has %s"
            .formatted(
                Spelling.quote(from),
                Spelling.quote(to),
                Spelling.quote(from),
                neighbours.isEmpty()
                    ? "none"
                    : "lanes to " + LawRequirements.names(map, neighbours)));
  }
}
