package dev.roost.operator;

import dev.roost.InputException;
import dev.roost.document.Spelling;
import dev.roost.graph.NameList;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Closes a place or a lane, or opens it again.
 *
 * @param farEnd of the lane; empty for the place itself
 */
record Closure(String place, Optional<String> farEnd, boolean closed) implements MissionChange {
  @Override
  public Mission apply(Draft draft) {
    FloorOrders orders = draft.inForce().orders();
    String name = draft.place(place).name();
    if (farEnd.isEmpty()) {
      note(draft, name, orders.closedPlaces().contains(name));
      return draft.with(orders.withClosed(List.of(name), closed));
    }
    Lane lane = lane(draft.inForce().graph(), name, draft.place(farEnd.get()).name());
    List<String> ends = List.of(lane.one(), lane.other());
    note(draft, "The lane " + lane, orders.closedLanes().contains(lane));
    ends.stream()
        .filter(end -> !closed && orders.closedPlaces().contains(end))
        .forEach(end -> draft.note(end + " itself is still closed."));
    return draft.with(orders.withClosed(ends, closed));
  }

  @Override
  public boolean onlyLifts() {
    return !closed;
  }

  private void note(Draft draft, String subject, boolean wasClosed) {
    boolean news = closed != wasClosed;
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
                neighbours.isEmpty() ? "none" : "lanes to " + NameList.of(map, neighbours)));
  }
}
