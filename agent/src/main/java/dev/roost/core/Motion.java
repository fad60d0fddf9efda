package dev.roost.core;

import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.census.CensusParticipant;
import dev.roost.core.lanes.LaneReports;
import dev.roost.core.ledger.OwnHolding;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.AgentSetup;
import dev.roost.drive.DriveEvent;
import dev.roost.graph.SiteGraph;
import dev.roost.proto.Decision;

/**
 * Gets the robot from site to site: begins trips, carries them on, and takes the drive's reports.
 */
final class Motion {

  private final SharedParts context;
  private final Journey journey;
  private final DriveHealth health;
  private final RecentCrossings crossings;
  private final Navigator navigator;
  private final MoveChooser chooser;
  private final Clearance clearance;
  private final TripGoal goal;
  private final TripNotice notice;
  private int seenLaneChanges;

  /** At first, the drive gets a moment to say that the robot is not where it last knew. */
  private long maySetOutAt = SECOND;

  /** The reasons for a trip whose first move has yet to be made. */
  private Decision reasons = Decision.getDefaultInstance();

  /** After a start or a freeze, a pause may be waiting in the inbox. */
  private boolean awaitsLink = true;

  Motion(
      AgentSetup setup,
      SharedParts context,
      CensusParticipant participant,
      OwnHolding holding,
      Alerts alerts) {
    this.context = context;
    journey = new Journey(setup, context.outbox());
    health = new DriveHealth(context, alerts);
    crossings = new RecentCrossings(context);
    navigator = new Navigator(context);
    chooser = new MoveChooser(context, participant, navigator, alerts);
    clearance = new Clearance(context, holding, journey, navigator);
    goal = new TripGoal(context, journey, navigator);
    notice = new TripNotice(context, participant, navigator);
  }

  Journey journey() {
    return journey;
  }

  Navigator navigator() {
    return navigator;
  }

  Clearance clearance() {
    return clearance;
  }

  DriveHealth health() {
    return health;
  }

  /** Sends the robot to a site, for these reasons. An empty name returns it to its law. */
  void sendTo(long now, String site, Decision why) {
    goal.setErrand(now, site);
    reasons = why;
    chooser.moved(now);
  }

  /** Whether the robot could begin a trip now. */
  boolean isReady() {
    return health.isReady()
        && !journey.isTravelling()
        && !goal.hasErrand()
        && !clearance.hasStepsAhead();
  }

  /** What the robot knew is out of date from this time on. */
  void linkBroke(long since, boolean inboxIsOld) {
    chooser.hold(since);
    awaitsLink |= inboxIsOld;
  }

  /** The drive's latest word on where the robot stands always wins. */
  void hear(long now, DriveEvent event) {
    if (event instanceof DriveEvent.Arrived arrived) {
      if (journey.isMoving() && arrived.move() == journey.move().number()) {
        arrive(now);
      } else {
        journey
            .endOfGivenUp(arrived.move())
            .ifPresent(
                place -> {
                  health.succeeded();
                  standAt(now, place);
                });
      }
    } else if (event instanceof DriveEvent.Failed failed) {
      if (journey.isMoving() && failed.move() == journey.move().number()) {
        journey.giveUp();
        fail(now, failed.reason());
      }
    } else if (event instanceof DriveEvent.Located located && !located.site().isEmpty()) {
      standAt(now, located.site());
    } else if (event instanceof DriveEvent.Health condition) {
      health.hear(now, condition);
      if (!health.isBroken()) {
        clearance.recovered();
      }
    }
  }

  private void arrive(long now) {
    journey.arrive();
    clearance.arrived();
    health.succeeded();
    int lane = laneOfMove();
    if (lane >= 0) {
      crossings.crossed(now, lane, journey.setOutAt());
    }
  }

  private void standAt(long now, String place) {
    boolean stayed = place.equals(journey.stand());
    boolean wasMoving = journey.isMoving();
    journey.standAt(place);
    endTripIfAtSite(now);
    if (!stayed) {
      clearance.startOver();
    } else if (wasMoving) {
      clearance.fellBack();
    } else {
      clearance.recovered();
    }
  }

  private void fail(long now, String reason) {
    health.failed(now, laneOfMove(), journey.setOutAt(), reason);
    endTripIfAtSite(now);
    if (health.isBroken()) {
      clearance.brokeDown();
    } else {
      clearance.fellBack();
    }
  }

  void endTripIfAtSite(long now) {
    if (goal.endTripIfAtSite(now)) {
      chooser.moved(now);
    }
  }

  /** Another mission is in force. */
  void revised(long now, LoadedMission before) {
    LoadedMission loaded = context.loaded();
    if (loaded.graphFingerprint() != before.graphFingerprint()) {
      context.lanes().forgetAll();
      crossings.forgetAll();
      health.forgetLanes();
    }
    if (!loaded.places().equals(before.places())
        || !loaded.mission().capacities().equals(before.mission().capacities())
        || loaded.needsLedger() != before.needsLedger()) {
      journey.dropWayAhead();
      clearance.mapChanged();
    } else if (journey.edgesAhead().anyMatch(loaded.closedEdges()::get)) {
      journey.dropWayAhead();
    }
    goal.revised(now, before);
  }

  /** Ends a move that takes too long, or a rest. */
  void expire(long now) {
    if (now >= journey.timesOutAt()) {
      journey.cancel();
      fail(now, "the move to " + journey.move().to().name() + " timed out");
    } else if (now >= health.restsUntil()) {
      health.endRest();
    }
  }

  /**
   * Starts the move that is due, if any, and returns when to look again.
   *
   * @param heard messages go both ways
   * @param held the robot must not move, as in a pause
   */
  long act(long now, boolean heard, boolean held) {
    awaitsLink &= !heard;
    if (seenLaneChanges != context.lanes().changes()) {
      crossings.vouch(now);
      seenLaneChanges = context.lanes().changes();
      if (journey.edgesAhead().anyMatch(navigator::isInDoubt)) {
        journey.dropWayAhead();
      }
    }
    goal.aimAtErrand(now);
    if (!health.canDrive() && clearance.hasStepsAhead()) {
      clearance.giveUp();
    }
    clearance.update(now);
    if (held || !health.canDrive()) {
      journey.dropWayAhead();
    } else if (journey.isMoving()) {
      clearance.extendWay();
    } else if (!awaitsLink) {
      // A trip goes on through a dead spot, since a robot that stopped there would be lost.
      goOn(now);
    }
    long lookAgainAt = NEVER;
    if (heard && !held && isReady()) {
      lookAgainAt = chooseTrip(now);
    } else {
      chooser.hold(now);
    }
    lookAgainAt = Math.min(lookAgainAt, clearance.update(now));
    if (now < maySetOutAt && (journey.isTravelling() || clearance.hasStepsAhead())) {
      lookAgainAt = Math.min(lookAgainAt, maySetOutAt);
    }
    return Math.min(lookAgainAt, Math.min(journey.timesOutAt(), health.restsUntil()));
  }

  private long chooseTrip(long now) {
    long lookAgainAt = chooser.weigh(now);
    if (now >= chooser.ringsAt()) {
      Decision.Builder decision = Decision.newBuilder();
      String chosen = chooser.choose(decision);
      chooser.moved(now);
      int here = placeOf(journey.stand());
      // Only a faulty counter names a goal that no edges lead to.
      if (navigator.reaches(now, here, placeOf(chosen))) {
        journey.aimAt(now, chosen);
        maySetOutAt = now + notice.nanos(now, here, placeOf(chosen), decision.getProbe());
        reasons = decision.setAnnounced(maySetOutAt > now).build();
        goOn(now);
      }
    }
    return Math.min(lookAgainAt, chooser.ringsAt());
  }

  /** Makes the next move, if the robot has one and may make it. */
  private void goOn(long now) {
    boolean cleared = clearance.hasStepsAhead();
    if (!cleared && !journey.isTravelling()) {
      reasons = Decision.getDefaultInstance();
    } else if (now >= maySetOutAt
        && (cleared ? clearance.planClearedSteps(now) : journey.hasWayAhead() || planOwnWay(now))) {
      Decision.Builder decision =
          reasons.toBuilder()
              .setOnward(reasons.getOptionsCount() == 0)
              .setLaw(context.loaded().mission().law().type())
              .setRevision(context.orders().getRevision())
              .setMissionSeconds(context.clock().seconds());
      clearance.explain(now, decision);
      journey.go(now, context.loaded().mission(), decision);
      clearance.setOut(cleared);
      reasons = Decision.getDefaultInstance();
    }
  }

  private boolean planOwnWay(long now) {
    int here = placeOf(journey.stand());
    if (here < 0 || !goal.canBeReached(now, here)) {
      endTripIfAtSite(now);
    }
    int end = placeOf(journey.goal());
    if (!journey.isTravelling()
        || !navigator.mayGo(now, here, end, true)
        || !navigator.reaches(now, here, end)) {
      return false;
    }
    int[] way = navigator.way(now, here, end);
    if (!clearance.mayGoAlone(now, here, way)) {
      return false;
    }
    navigator.setOut(now, way);
    journey.plan(way);
    return true;
  }

  /** Or -1 if a revision has removed its edge. */
  private int laneOfMove() {
    SiteGraph places = context.loaded().places();
    int from = placeOf(journey.move().from().name());
    int edge = from < 0 ? -1 : places.edgeBetween(from, placeOf(journey.move().to().name()));
    return edge < 0 ? -1 : LaneReports.laneOf(places, edge);
  }

  private int placeOf(String name) {
    return context.loaded().places().indexOf(name);
  }

  void sync(SnapshotCodec state) {
    journey.sync(state);
    health.sync(state);
    crossings.sync(state);
    chooser.sync(state);
    clearance.sync(state);
    goal.sync(state);
    maySetOutAt = state.sync(maySetOutAt);

    reasons = state.sync(reasons);
    seenLaneChanges = state.sync(seenLaneChanges);
    awaitsLink = state.sync(awaitsLink);
  }
}
