package dev.roost.floorcheck;

import dev.roost.floorcheck.OpenMap.Direction;
import dev.roost.graph.BreadthFirst;
import dev.roost.mission.Capacities;
import dev.roost.mission.Connectivity;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds the docks that charging robots can fill, and that other robots have no way round. A robot
 * that is charging does not step aside, so such a dock cuts the map in two for a while.
 */
final class ThroughDocks {
  /** Each part of a map costs some searches of the whole. */
  private static final int MOST_PARTS = 8;

  private static final int[] NOWHERE = {};

  private final OpenMap map;
  private final int places;
  private final BitSet narrow;
  private final BitSet sites;
  private final BitSet found = new BitSet();

  private ThroughDocks(Mission mission, OpenMap map, BitSet docks) {
    this.map = map;
    places = mission.graph().size();
    Capacities limits = mission.capacities();
    narrow =
        Connectivity.sitesWhere(
            mission.graph(),
            place ->
                docks.get(place)
                    && Arrays.stream(limits.ofPlace(place))
                        .anyMatch(
                            limit ->
                                limits.capacity(limit) <= mission.sites().get(place).chargers()));
    sites = Connectivity.support(mission);
    sites.or(docks);
  }

  static BitSet of(Mission mission, OpenMap map, BitSet docks) {
    return new ThroughDocks(mission, map, docks).find();
  }

  private BitSet find() {
    BitSet left = narrow.isEmpty() ? new BitSet() : (BitSet) sites.clone();
    for (int part = 0; part < MOST_PARTS && !left.isEmpty(); part++) {
      // Ways that begin at a narrow dock are not blocked by it, so it is a poor place to look from.
      int origin =
          left.stream().filter(site -> !narrow.get(site)).findFirst().orElse(left.nextSetBit(0));
      BitSet joined = search(origin, Direction.FORWARD, Direction.BACKWARD);
      joined.and(search(origin, Direction.BACKWARD, Direction.FORWARD));
      left.andNot(joined);
    }
    return found;
  }

  /** Notes the docks that stand between the origin and a site, and returns all that it reaches. */
  private BitSet search(int origin, Direction direction, Direction back) {
    BitSet reached = within(BreadthFirst.hops(places, origin, place -> map.next(place, direction)));
    BitSet unhindered =
        within(
            BreadthFirst.hops(
                places,
                origin,
                place ->
                    narrow.get(place) && place != origin ? NOWHERE : map.next(place, direction)));
    BitSet lost = (BitSet) sites.clone();
    lost.and(reached);
    lost.andNot(unhindered);
    BitSet inFront =
        within(
            BreadthFirst.hops(
                places,
                lost,
                place -> unhindered.get(place) ? NOWHERE : map.next(place, back),
                reached::get));
    // A search back from the lost sites first meets the others at the docks that are to blame.
    inFront.and(unhindered);
    found.or(inFront);
    return reached;
  }

  private static BitSet within(int[] hops) {
    BitSet reached = new BitSet();
    for (int place = 0; place < hops.length; place++) {
      reached.set(place, hops[place] != BreadthFirst.NO_WAY);
    }
    return reached;
  }
}
