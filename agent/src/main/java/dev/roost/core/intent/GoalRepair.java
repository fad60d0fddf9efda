package dev.roost.core.intent;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.body.Body;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.Reach;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.snapshot.SnapshotCodec;

/** Replaces a goal that no longer makes sense, after a halt, an errand or a revision. */
final class GoalRepair {
  /**
   * Revisions that follow each other sooner come from a script, which may soon ask the opposite.
   */
  private static final long QUIET_BEFORE_A_DIVERSION = 30 * SECOND;

  private final AgentContext context;
  private final Goal goal;
  private final Body body;
  private final Reach reach;
  private long revisedAt = LONG_AGO;

  GoalRepair(AgentContext context, Goal goal, Body body, Reach reach) {
    this.context = context;
    this.goal = goal;
    this.body = body;
    this.reach = reach;
  }

  /** Whether open lanes lead to this place from the robot's next stop. */
  boolean reaches(long now, String place) {
    return nextStop() >= 0 && placeOf(place) >= 0 && reach.reaches(now, nextStop(), placeOf(place));
  }

  /** An errand is kept even where there is no room. */
  boolean isGoalSound(long now, Errand errand) {
    return isSite(placeOf(goal.site()))
        && reaches(now, goal.site())
        && (goal.site().equals(errand.site()) || reach.canBeEntered(placeOf(goal.site())));
  }

  /**
   * A robot that is stopped at a site counts there. At a waypoint it needs a site to go to. Returns
   * whether the trip has ended.
   */
  boolean endTripIfAtSite(long now, Errand errand) {
    if (nextStop() < 0 || isSite(nextStop())) {
      goal.aimAt(now, body.position().nextStop());
      return true;
    }
    if (!isGoalSound(now, errand)) {
      aimAtNearestSite(now);
    }
    return false;
  }

  /** A trip goes on under another mission, unless its goal is no longer wanted. */
  void revised(long now, LoadedMission before, Errand errand) {
    boolean mayDivert = errand.isNone() && now - revisedAt >= QUIET_BEFORE_A_DIVERSION;
    revisedAt = now;
    if (nextStop() < 0
        || !isSite(placeOf(goal.site()))
        || (mayDivert && isWanted(before) && !isWanted(context.loaded()))) {
      aimAtNearestSite(now);
    }
  }

  private boolean isWanted(LoadedMission loaded) {
    int place = loaded.places().indexOf(goal.site());
    return place >= 0 && loaded.mission().targetShare(place) > 0;
  }

  void aimAtNearestSite(long now) {
    int nearest = nextStop() < 0 ? -1 : reach.nearestSite(now, nextStop());
    goal.aimAt(
        now, nearest < 0 ? body.position().nextStop() : context.loaded().places().name(nearest));
  }

  private int nextStop() {
    return placeOf(body.position().nextStop());
  }

  private int placeOf(String name) {
    return context.loaded().places().indexOf(name);
  }

  private boolean isSite(int place) {
    return place >= 0 && context.loaded().mission().trips().isSite(place);
  }

  void sync(SnapshotCodec state) {
    revisedAt = state.sync(revisedAt);
  }
}
