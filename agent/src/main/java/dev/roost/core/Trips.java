package dev.roost.core;

import dev.roost.core.body.Body;
import dev.roost.core.body.BodyNews;
import dev.roost.core.body.Position;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.Floor;
import dev.roost.core.floor.RoomRequests;
import dev.roost.core.floor.Travel;
import dev.roost.core.intent.Goal;
import dev.roost.core.intent.Intent;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.drive.DriveEvent;

/** Carries the goal from the intent through the floor to the body, and the body's news back. */
final class Trips {
  private final AgentContext context;
  private final Intent intent;
  private final Goal goal;
  private final Floor floor;
  private final RoomRequests requests;
  private final Travel travel;
  private final Body body;

  /** After a start or a freeze, a pause may be waiting in the inbox. */
  private boolean awaitsLink = true;

  Trips(AgentContext context, Intent intent, Floor floor, Body body) {
    this.context = context;
    this.intent = intent;
    this.floor = floor;
    this.body = body;
    goal = intent.goal();
    requests = floor.requests();
    travel = floor.travel();
  }

  /** Whether the robot could begin a trip for its law now. */
  boolean isReady() {
    return body.health().isReady() && intent.isFree() && !travel.hasStepsAhead();
  }

  /** What the robot knew is out of date from this time on. */
  void linkBroke(long since, boolean inboxIsOld) {
    intent.holdLaw(since);
    awaitsLink |= inboxIsOld;
  }

  void hear(long now, DriveEvent event) {
    passOn(now, body.hear(now, event));
    intent.hear(now, event);
  }

  void expire(long now) {
    passOn(now, body.expire(now));
  }

  private void passOn(long now, BodyNews news) {
    switch (news) {
      case NONE -> {}
      case LEFT -> requests.left();
      case ARRIVED -> requests.arrived();
      case CONFIRMED -> {
        intent.halted(now);
        requests.confirmed();
      }
      case DISPLACED -> {
        intent.halted(now);
        requests.displaced(goal.site());
      }
      case ARRIVED_LATE -> {
        requests.arrivedLate(goal.site());
        endTripIfStanding(now);
      }
      case HALTED -> {
        requests.halted(goal.site());
        endTripIfStanding(now);
      }
    }
  }

  /** A robot that may still be on an edge keeps its goal. */
  private void endTripIfStanding(long now) {
    if (body.position() instanceof Position.Standing) {
      intent.halted(now);
    }
  }

  /** Another mission is in force. */
  void revised(long now, LoadedMission before) {
    if (context.loaded().graphFingerprint() != before.graphFingerprint()) {
      context.lanes().forgetAll();
      body.forgetLanes();
    }
    String stand = body.position().stand();
    floor.revised(now, before, goal.site());
    intent.revised(now, before);
    if (!stand.equals(body.position().stand())) {
      intent.halted(now);
    }
  }

  /**
   * Chooses the goal, starts the move that is due, and returns when to look again.
   *
   * @param heard messages go both ways
   * @param held the robot must not move, as in a pause
   */
  long act(long now, boolean heard, boolean held) {
    awaitsLink &= !heard;
    long dueAt = intent.chooseErrand(now, held);
    carryOn(now, held);
    if (heard && !held && isReady()) {
      dueAt = Math.min(dueAt, intent.weighLaw(now));
      if (intent.takeProposal(now)) {
        goOn(now);
      }
    } else {
      intent.holdLaw(now);
    }
    dueAt = Math.min(dueAt, askForRoom(now));
    if (now < intent.maySetOutAt() && hasAMoveToMake()) {
      dueAt = Math.min(dueAt, intent.maySetOutAt());
    }
    return Math.min(dueAt, body.dueAt());
  }

  private void carryOn(long now, boolean held) {
    boolean canDrive = body.health().canDrive();
    travel.heedLaneReports(now);
    if (!canDrive && travel.hasStepsAhead()) {
      requests.giveUp();
    }
    askForRoom(now);
    if (held || !canDrive) {
      body.dropWayAhead();
    } else if (body.isMoving()) {
      travel.extendWay();
    } else if (!awaitsLink) {
      // A trip goes on through a dead spot, since a robot that stopped there would be lost.
      goOn(now);
    }
  }

  private long askForRoom(long now) {
    requests.takeSwap(goal.site()).ifPresent(other -> intent.swapGoal(now, other));
    return requests.askFor(now, goal.site());
  }

  /** A robot at its goal may have been cleared to step aside for another. */
  private boolean hasAMoveToMake() {
    return !goal.isReached() || travel.hasStepsAhead();
  }

  /** Makes the next move, if the robot has one and may make it. */
  private void goOn(long now) {
    if (!hasAMoveToMake()) {
      intent.forgetReasons();
    } else if (now >= intent.maySetOutAt()) {
      if (travel.needsOwnWay()) {
        intent.checkGoal(now);
      }
      if (travel.findWay(now, goal.site())) {
        travel.setOut(now, goal.site(), intent.explainMove());
      }
    }
  }

  void sync(SnapshotCodec state) {
    awaitsLink = state.sync(awaitsLink);
  }
}
