package dev.roost.core;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.orders.LoadedMission;
import dev.roost.core.snapshot.SnapshotCodec;

/**
 * Changes the journey's goal for reasons other than the law: an errand, a failure or a revision.
 */
final class TripGoal {
  /**
   * Revisions that follow each other sooner come from a script, which may soon ask the opposite.
   */
  private static final long QUIET_BEFORE_A_DIVERSION = 30 * SECOND;

  private final SharedParts context;
  private final Journey journey;
  private final Navigator navigator;
  private long revisedAt = LONG_AGO;

  /** The site that the robot must go to whatever its law says, if any. */
  private String errand = "";

  TripGoal(SharedParts context, Journey journey, Navigator navigator) {
    this.context = context;
    this.journey = journey;
    this.navigator = navigator;
  }

  boolean hasErrand() {
    return !errand.isEmpty();
  }

  /** An empty name ends the errand. */
  void setErrand(long now, String site) {
    if (site.isEmpty() && hasErrand() && journey.isTravelling()) {
      aimAtNearestSite(now);
    }
    errand = site;
  }

  /** The robot makes for its errand whenever open lanes lead there. */
  void aimAtErrand(long now) {
    if (hasErrand() && !errand.equals(journey.goal())) {
      int from = placeOf(journey.nextStop());
      if (from >= 0 && placeOf(errand) >= 0 && navigator.reaches(now, from, placeOf(errand))) {
        journey.aimAt(now, errand);
      }
    }
  }

  /**
   * A robot that is stopped at a site counts there. At a waypoint it needs a site to go to. Returns
   * whether the trip has ended.
   */
  boolean endTripIfAtSite(long now) {
    int here = placeOf(journey.nextStop());
    if (here < 0 || isSite(here)) {
      journey.aimAt(now, journey.nextStop());
      return true;
    }
    if (!canBeReached(now, here)) {
      aimAtNearestSite(now);
    }
    return false;
  }

  boolean canBeReached(long now, int from) {
    int goal = placeOf(journey.goal());
    return isSite(goal)
        && navigator.reaches(now, from, goal)
        && (journey.goal().equals(errand) || navigator.canBeEntered(goal));
  }

  /** A trip goes on under another mission, unless its goal is no longer wanted. */
  void revised(long now, LoadedMission before) {
    boolean mayDivert = !hasErrand() && now - revisedAt >= QUIET_BEFORE_A_DIVERSION;
    revisedAt = now;
    if (placeOf(journey.nextStop()) < 0
        || !isSite(placeOf(journey.goal()))
        || (mayDivert && isWanted(before) && !isWanted(context.loaded()))) {
      aimAtNearestSite(now);
    }
  }

  private boolean isWanted(LoadedMission loaded) {
    int place = loaded.places().indexOf(journey.goal());
    return place >= 0 && loaded.mission().targetShare(place) > 0;
  }

  private void aimAtNearestSite(long now) {
    int from = placeOf(journey.nextStop());
    int nearest = from < 0 ? -1 : navigator.nearestSite(now, from);
    journey.aimAt(now, nearest < 0 ? journey.nextStop() : context.loaded().places().name(nearest));
  }

  private int placeOf(String name) {
    return context.loaded().places().indexOf(name);
  }

  private boolean isSite(int place) {
    return place >= 0 && context.loaded().mission().trips().isSite(place);
  }

  void sync(SnapshotCodec state) {
    revisedAt = state.sync(revisedAt);
    errand = state.sync(errand);
  }
}
