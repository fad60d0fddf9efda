package dev.roost.core.floor.traffic;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import dev.roost.proto.Duty;
import dev.roost.proto.Holding;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One robot, as the keeper knows it. Its holding has the steps that it is <em>cleared</em> for. Its
 * <em>route</em> leads on from there, and the first steps of that may be <em>booked</em>, which
 * gives it a turn at each of them. Only the holding outlasts a change of keeper.
 */
final class Traveller {
  private static final int[] NO_EDGES = {};

  private Holding holding;

  /** A robot may have died since the last keeper heard it, so only its own claim shows it alive. */
  private long heardAt = LONG_AGO;

  private long setOutAt;

  int[] route = NO_EDGES;
  int booked;

  /** Bookings take their turns in the order of their tickets. */
  long ticket;

  long searchedAt = LONG_AGO;
  long blockedSince = NEVER;

  /** The robot that it has stepped aside for, and stays out of the way of. */
  String yieldsTo = "";

  /** The place that that robot needs. */
  String yieldsAt = "";

  long yieldsUntil = LONG_AGO;

  // Derived from the holding and the mission, so no snapshot holds them.
  private HeldWay way;
  private @Nullable Footprint footprint;
  private @Nullable Mission footprintUnder;

  Traveller(long now, Holding holding) {
    this.holding = holding;
    way = HeldWay.of(holding);

    setOutAt = now;
  }

  Holding holding() {
    return holding;
  }

  HeldWay way() {
    return way;
  }

  void change(UnaryOperator<Holding.Builder> edit) {
    set(edit.apply(holding.toBuilder()).build());
  }

  private void set(Holding next) {
    if (!next.equals(holding)) {
      holding = next;
      way = HeldWay.of(next);
      footprint = null;
    }
  }

  /** When its last claim came. */
  long heardAt() {
    return heardAt;
  }

  boolean isSilent(long now) {
    return holding.getLost() || now - heardAt >= Timing.MISSING;
  }

  /** Takes in the robot's own word. That always wins, but for what it has yet to hear of. */
  void hear(long now, Holding claimed, Mission mission, ClaimReader reader) {
    heardAt = now;
    boolean sameBoot = claimed.getBoot() == holding.getBoot() && !holding.getPresumed();
    boolean sameRequest = sameBoot && claimed.getRequest() == holding.getRequest();
    if (sameRequest
        ? claimed.getStep() < holding.getStep()
        : sameBoot && claimed.getRequest() < holding.getRequest()) {
      return;
    }
    Holding.Builder merged =
        claimed.toBuilder()
            .setRobot(holding.getRobot())
            .clearLost()
            .clearUnsure()
            .clearPresumed()
            .clearPassage()
            .addAllPassage(holding.getPassageList());
    int passed = claimed.getStep() - holding.getStep();
    HeldWay next;
    if (sameRequest) {
      keepGrants(merged);
      next = wayAfter(passed, HeldWay.of(claimed));
    } else if (!sameBoot && knowsBetter(claimed, mission)) {
      presume(merged.setDisk(0), way.places());
      return;
    } else {
      dropRoute();
      next = reader.wayOf(holding, claimed);
    }
    boolean sameMove = sameRequest && passed == 0 && way.isMoving();
    setOutAt = next.isMoving() && !sameMove ? now : setOutAt;
    set(next.writeTo(merged).build());
  }

  /**
   * Whether the robot claims another way than it had, and neither drive, disk nor operator backs
   * that.
   */
  private boolean knowsBetter(Holding claimed, Mission mission) {
    boolean remembers = claimed.getDisk() != 0 && claimed.getDisk() == holding.getDisk();
    boolean movedByHand =
        claimed.getPutDownAt() != holding.getPutDownAt()
            || claimed.getTakenAway() > holding.getTakenAway();
    return claimed.getUnsure()
        && !remembers
        && !movedByHand
        && !claimed.getWayList().equals(holding.getWayList())
        && !footprint(mission).limits().isEmpty();
  }

  /** The holding may be out of date, so the robot may be anywhere on its passage. */
  void presumeAnywhere() {
    presume(
        holding.toBuilder(),
        holding.getPassageCount() > 0 ? holding.getPassageList() : way.places());
  }

  private void presume(Holding.Builder entry, List<String> places) {
    dropRoute();
    boolean left = holding.getPassageCount() == 0 && way.position().hasLeftStand();
    set(
        HeldWay.halted(places, left)
            .writeTo(entry)
            .setPresumed(true)
            .clearListens()
            .setFixed(true)
            .build());
  }

  private void keepGrants(Holding.Builder claimed) {
    claimed
        .setGoal(holding.getGoal())
        .setCharger(holding.getCharger() || claimed.getCharger())
        .setWaitsFor(holding.getWaitsFor())
        .setStuck(holding.getStuck());
  }

  /** The robot has crossed so many edges of its way, and may not have heard of its latest steps. */
  private HeldWay wayAfter(int passed, HeldWay claimed) {
    if (claimed.hasFallenBack() || (way.hasFallenBack() && claimed.places().size() == 1)) {
      return way;
    }
    List<String> known = way.places();
    List<String> rest = known.subList(Math.min(passed, known.size()), known.size());
    if (Collections.indexOfSubList(rest, claimed.places()) != 0) {
      dropRoute();
      return claimed;
    }
    return new HeldWay(
        claimed.position(), rest.subList(claimed.position().places().size(), rest.size()));
  }

  @SuppressWarnings("ReferenceEquality") // A new revision is a new object.
  Footprint footprint(Mission mission) {
    if (footprint == null || footprintUnder != mission) {
      footprint = Footprint.of(way, mission);
      footprintUnder = mission;
    }
    return footprint;
  }

  /** When it should reach the end of the steps that it is cleared for. */
  long arrivesAt(long now, Mission mission) {
    return (way.isMoving() ? setOutAt : now) + Timing.nanos(footprint(mission).seconds());
  }

  /** Whether it cannot be expected to give up anything that it holds. */
  boolean isFixed(long now) {
    return holding.getFixed() || way.hasFallenBack() || isSilent(now);
  }

  boolean takesSteps(long now) {
    return holding.getListens() && !isFixed(now);
  }

  /** Whether any other such robot would do as well at its goal. */
  boolean isInterchangeable() {
    return holding.getDuty() == Duty.DUTY_WORK && holding.getCounts();
  }

  boolean isClearedToItsGoal() {
    return holding.getGoal().equals(way.end());
  }

  /** Clears it for the first steps of its route. */
  void clear(int steps, SiteGraph map) {
    List<String> places =
        Arrays.stream(route, 0, steps).mapToObj(edge -> map.name(map.edge(edge).to())).toList();
    change(own -> own.addAllWay(places).clearWaitsFor().clearStuck());
    route = Arrays.copyOfRange(route, steps, route.length);
    booked = Math.max(0, booked - steps);
    blockedSince = NEVER;
  }

  /** The places of its way, and then those of its first booked steps. */
  List<String> bookedPlaces(int mostSteps, SiteGraph map) {
    return Stream.concat(
            way.places().stream(),
            Arrays.stream(route, 0, Math.min(booked, mostSteps))
                .mapToObj(edge -> map.name(map.edge(edge).to())))
        .toList();
  }

  void dropRoute() {
    route = NO_EDGES;
    booked = 0;
    searchedAt = LONG_AGO;
  }

  void sync(SnapshotCodec state) {
    set(state.sync(holding));
    heardAt = state.sync(heardAt);
    setOutAt = state.sync(setOutAt);
    route = state.sync(route);
    booked = state.sync(booked);
    ticket = state.sync(ticket);
    searchedAt = state.sync(searchedAt);
    blockedSince = state.sync(blockedSince);
    yieldsTo = state.sync(yieldsTo);
    yieldsAt = state.sync(yieldsAt);
    yieldsUntil = state.sync(yieldsUntil);
  }
}
