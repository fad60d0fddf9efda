package dev.roost.core.intent;

import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.body.Body;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.Reach;
import dev.roost.core.intent.law.LawProposer;
import dev.roost.core.intent.law.Proposal;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.drive.DriveEvent;
import dev.roost.proto.Decision;
import dev.roost.proto.Duty;
import dev.roost.proto.Presence;
import java.util.List;
import java.util.Optional;

/**
 * The arbiter of the robot's goal. The first wish that has an errand wins. The law comes last, and
 * is only asked while the robot is free.
 */
public final class Intent {
  private final AgentContext context;
  private final Goal goal;
  private final List<Wish> wishes;
  private final LawProposer law;
  private final GoalRepair repair;
  private Errand errand = Errand.NONE;

  /** For a trip whose first move has yet to be made. */
  private Decision reasons = Decision.getDefaultInstance();

  /** At first, the drive gets a moment to say that the robot is not where it last knew. */
  private long maySetOutAt = SECOND;

  /** The wishes are in the order of their rank, the highest first. */
  public Intent(
      AgentContext context, Goal goal, Body body, Reach reach, List<Wish> wishes, LawProposer law) {
    this.context = context;
    this.goal = goal;
    this.wishes = wishes;
    this.law = law;
    repair = new GoalRepair(context, goal, body, reach);
  }

  public Goal goal() {
    return goal;
  }

  public Duty duty() {
    return errand.reasons().getDuty();
  }

  /** Whether the robot rests at its goal, and no wish has a use for it. */
  public boolean isFree() {
    return errand.isNone() && goal.isReached();
  }

  /** Whether the robot rests where its errand has taken it. */
  public boolean isParked() {
    return goal.isReached() && goal.site().equals(errand.site());
  }

  public long maySetOutAt() {
    return maySetOutAt;
  }

  /**
   * Picks the errand, and returns when to look again. The robot makes for it whenever open lanes
   * lead there.
   */
  public long chooseErrand(long now, boolean held) {
    long dueAt = NEVER;
    Errand chosen = Errand.NONE;
    for (Wish wish : wishes) {
      dueAt = Math.min(dueAt, wish.update(now, held));
      chosen = chosen.isNone() ? wish.errand().orElse(chosen) : chosen;
    }
    if (!chosen.site().equals(errand.site())) {
      if (chosen.isNone() && !goal.isReached()) {
        repair.aimAtNearestSite(now);
      }
      reasons = chosen.reasons();
      law.moved(now);
    }
    errand = chosen;
    if (!errand.isNone()
        && !errand.site().equals(goal.site())
        && repair.reaches(now, errand.site())) {
      goal.aimAt(now, errand.site());
    }
    return dueAt;
  }

  /** Lets the law's clock run for a robot that is free to leave, and returns when to look again. */
  public long weighLaw(long now) {
    return law.weigh(now);
  }

  /**
   * Takes the goal that the law proposes right after it was weighed, and returns whether it had
   * one.
   */
  public boolean takeProposal(long now) {
    Optional<Proposal> proposal = law.propose(now, goal.site());
    proposal.ifPresent(
        trip -> {
          goal.aimAt(now, trip.site());
          reasons = trip.reasons();
          maySetOutAt = trip.maySetOutAt();
        });
    return proposal.isPresent();
  }

  /** Time in which the robot could not leave does not count towards the law's next trip. */
  public void holdLaw(long since) {
    law.hold(since);
  }

  /** The robot takes over another's goal, which its way leads to as well. */
  public void swapGoal(long now, String site) {
    goal.swap(now, site);
  }

  /** The robot has come to a stop that it did not plan, or has just been started. */
  public void halted(long now) {
    if (repair.endTripIfAtSite(now, errand)) {
      law.moved(now);
    }
  }

  /** Before a way is looked for, gives up a goal that cannot be reached or entered. */
  public void checkGoal(long now) {
    if (!repair.isGoalSound(now, errand)) {
      halted(now);
    }
  }

  /** Why the robot makes the move that it begins now. Only a trip's first move has its reasons. */
  public Decision.Builder explainMove() {
    Decision.Builder decision =
        reasons.toBuilder()
            .setOnward(reasons.getOptionsCount() == 0)
            .setLaw(context.loaded().mission().law().type())
            .setRevision(context.orders().getRevision())
            .setMissionSeconds(context.clock().seconds());
    forgetReasons();
    return decision;
  }

  public void forgetReasons() {
    reasons = Decision.getDefaultInstance();
  }

  public void hear(long now, DriveEvent event) {
    wishes.forEach(wish -> wish.hear(now, event));
  }

  /** Another mission is in force. */
  public void revised(long now, LoadedMission before) {
    repair.revised(now, before, errand);
    wishes.forEach(Wish::revised);
  }

  public void reviewAlerts(Alerts alerts) {
    wishes.forEach(wish -> wish.reviewAlerts(alerts));
  }

  public void describe(Presence.Builder presence) {
    presence.setDuty(duty());
    wishes.forEach(wish -> wish.describe(presence));
  }

  public void sync(SnapshotCodec state) {
    goal.sync(state);
    wishes.forEach(wish -> wish.sync(state));
    law.sync(state);
    repair.sync(state);
    errand = new Errand(state.sync(errand.site()), state.sync(errand.reasons()));
    reasons = state.sync(reasons);
    maySetOutAt = state.sync(maySetOutAt);
  }
}
