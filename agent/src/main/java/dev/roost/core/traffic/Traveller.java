package dev.roost.core.traffic;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import dev.roost.proto.Duty;
import dev.roost.proto.Holding;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One robot, as the keeper knows it. Its holding has the steps that it is <em>cleared</em> for. Its
 * <em>route</em> leads on from there, and the first steps of that may be <em>booked</em>, which
 * gives it a turn at each of them. Only the holding outlasts a change of keeper.
 */
public final class Traveller {
  private static final int[] NO_EDGES = {};

  private Holding holding;
  private long heardAt;
  private long setOutAt;

  int[] route = NO_EDGES;
  int booked;

  /** Bookings take their turns in the order of their tickets. */
  long ticket;

  long searchedAt = LONG_AGO;
  long blockedSince = NEVER;

  /** The robot that it has stepped aside for, and stays out of the way of. */
  String yieldsTo = "";

  long yieldsUntil = LONG_AGO;

  // Derived from the holding and the mission, so no snapshot holds it.
  private @Nullable Footprint footprint;
  private @Nullable Mission footprintUnder;

  public Traveller(long now, Holding holding) {
    this.holding = holding;
    heardAt = holding.getLost() ? LONG_AGO : now;
    setOutAt = now;
  }

  public Holding holding() {
    return holding;
  }

  public void change(UnaryOperator<Holding.Builder> edit) {
    holding = edit.apply(holding.toBuilder()).build();
    footprint = null;
  }

  /** When its last claim came. */
  public long heardAt() {
    return heardAt;
  }

  public boolean isSilent(long now) {
    return holding.getLost() || now - heardAt >= Timing.MISSING;
  }

  /** Takes in the robot's own word. That always wins, but for what it has yet to hear of. */
  public void hear(long now, Holding claimed) {
    heardAt = now;
    boolean sameBoot = claimed.getBoot() == holding.getBoot();
    boolean sameRequest = sameBoot && claimed.getRequest() == holding.getRequest();
    if (sameRequest
        ? claimed.getStep() < holding.getStep()
        : sameBoot && claimed.getRequest() < holding.getRequest()) {
      return;
    }
    Holding.Builder merged =
        claimed.toBuilder()
            .setRobot(holding.getRobot())
            .setLost(false)
            .setVoter(holding.getVoter())
            .setFormerVoter(holding.getFormerVoter());
    if (sameRequest) {
      keepGrants(merged);
    } else {
      dropRoute();
      keepEdgeIfOnIt(merged);
    }
    if (merged.getSetOut()
        && !(sameRequest && holding.getSetOut() && merged.getStep() == holding.getStep())) {
      setOutAt = now;
    }
    Holding next = merged.build();
    if (!next.equals(holding)) {
      holding = next;
      footprint = null;
    }
  }

  private void keepGrants(Holding.Builder claimed) {
    int passed = claimed.getStep() - holding.getStep();
    if (claimed.getFellBack() || holding.getWayCount() - passed >= claimed.getWayCount()) {
      claimed
          .clearWay()
          .addAllWay(
              holding
                  .getWayList()
                  .subList(claimed.getFellBack() ? 0 : passed, holding.getWayCount()));
    } else {
      dropRoute();
    }
    claimed
        .setSetOut(claimed.getSetOut() || (passed == 0 && holding.getSetOut()))
        .setFellBack(holding.getFellBack())
        .setGoal(holding.getGoal())
        .setCharger(holding.getCharger() || claimed.getCharger())
        .setWaitsFor(holding.getWaitsFor())
        .setStuck(holding.getStuck());
  }

  /**
   * A robot that starts over may be on the edge out of its place, after a restart or a failed move.
   * It keeps that edge until the place is known to have room for it.
   */
  private void keepEdgeIfOnIt(Holding.Builder claimed) {
    int at = holding.getWayList().indexOf(claimed.getWay(0));
    if (claimed.getWayCount() == 1 && at >= 0 && at + 1 < holding.getWayCount()) {
      claimed.addWay(holding.getWay(at + 1)).setFellBack(true);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A new revision is a new object.
  public Footprint footprint(Mission mission) {
    if (footprint == null || footprintUnder != mission) {
      footprint = Footprint.of(holding, mission);
      footprintUnder = mission;
    }
    return footprint;
  }

  /** When it should reach the end of the steps that it is cleared for. */
  long arrivesAt(long now, Mission mission) {
    return (holding.getSetOut() ? setOutAt : now) + Timing.nanos(footprint(mission).seconds());
  }

  /** Whether it cannot be expected to give up anything that it holds. */
  boolean isFixed(long now) {
    return holding.getFixed() || holding.getFellBack() || isSilent(now);
  }

  boolean takesSteps(long now) {
    return holding.getListens() && !isFixed(now);
  }

  /** Whether any other such robot would do as well at its goal. */
  boolean isInterchangeable() {
    return holding.getDuty() == Duty.DUTY_WORK && holding.getCounts();
  }

  boolean isClearedToItsGoal() {
    return holding.getGoal().equals(holding.getWay(holding.getWayCount() - 1));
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

  public void dropRoute() {
    route = NO_EDGES;
    booked = 0;
    searchedAt = LONG_AGO;
  }

  public void sync(SnapshotCodec state) {
    holding = state.sync(holding);
    heardAt = state.sync(heardAt);
    setOutAt = state.sync(setOutAt);
    route = state.sync(route);
    booked = state.sync(booked);
    ticket = state.sync(ticket);
    searchedAt = state.sync(searchedAt);
    blockedSince = state.sync(blockedSince);
    yieldsTo = state.sync(yieldsTo);
    yieldsUntil = state.sync(yieldsUntil);
  }
}
