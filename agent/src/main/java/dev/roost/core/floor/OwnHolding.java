package dev.roost.core.floor;

import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.body.Body;
import dev.roost.core.floor.traffic.HeldWay;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Duty;
import dev.roost.proto.Energy;
import dev.roost.proto.Holding;
import java.util.List;
import java.util.Optional;

/**
 * What the robot asks of the keeper, and what it has been granted. Where it is comes from its body
 * whenever a claim goes out.
 */
final class OwnHolding {
  private final Body body;

  /** All of the holding but its way. */
  private Holding request;

  /** The places beyond its position that the robot has been cleared for. */
  private List<String> steps = List.of();

  /** The goal that the keeper has replaced with another, until the robot has answered that. */
  private String swappedGoal = "";

  /** It has changed in a way that the keeper should hear of at once. */
  private boolean urgent = true;

  /** From when on the robot is waiting for more steps. */
  private long wantsStepsAt = NEVER;

  OwnHolding(long boot, Body body) {
    this.body = body;
    request =
        Holding.newBuilder()
            .setBoot(boot)
            .setGoal(body.position().stand())
            .setListens(true)
            .build();
  }

  /** The holding without its way. */
  Holding request() {
    return request;
  }

  HeldWay way() {
    return new HeldWay(body.position(), steps);
  }

  Holding whole() {
    return way().writeTo(request.toBuilder()).build();
  }

  boolean listens() {
    return request.getListens();
  }

  int stepsAhead() {
    return steps.size();
  }

  /**
   * Gives up all grants, and asks for the way from the robot's position to this goal. One that has
   * set out takes no steps under the request, and must start over where it stops.
   */
  void startOver(String goal) {
    steps = List.of();
    swappedGoal = "";
    change(
        request.toBuilder()
            .setRequest(request.getRequest() + 1)
            .clearStep()
            .setGoal(goal)
            .setListens(!body.position().hasSetOut())
            .clearCharger()
            .clearWaitsFor()
            .clearStuck());
  }

  /** The robot has set out on the next step that it was cleared for. */
  void tookStep() {
    steps = steps.subList(1, steps.size());
    change(request.toBuilder().clearWaitsFor().clearStuck());
  }

  void arrived() {
    change(request.toBuilder().setStep(request.getStep() + 1));
  }

  /** The robot keeps what it holds, but takes no more under this request. */
  void stopListening() {
    if (listens()) {
      change(request.toBuilder().setListens(false));
    }
  }

  void report(boolean fixed, boolean counts, Duty duty, long takenAway) {
    if (fixed != request.getFixed()
        || counts != request.getCounts()
        || duty != request.getDuty()
        || takenAway != request.getTakenAway()) {
      change(
          request.toBuilder()
              .setFixed(fixed)
              .setCounts(counts)
              .setDuty(duty)
              .setTakenAway(takenAway));
    }
  }

  /** It goes out with the next claim. */
  void report(Energy energy) {
    request = request.toBuilder().setEnergy(energy).build();
  }

  void wantStepsFrom(long time) {
    wantsStepsAt = time;
  }

  long wantsStepsAt() {
    return wantsStepsAt;
  }

  /** Takes what an agreed ledger grants, if that answers the robot's latest request. */
  void take(Holding agreed) {
    int passed = request.getStep() - agreed.getStep();
    if (agreed.getBoot() != request.getBoot()
        || agreed.getRequest() != request.getRequest()
        || passed < 0
        || !listens()) {
      return;
    }
    takeSteps(HeldWay.of(agreed), passed);
    if (!agreed.getGoal().equals(request.getGoal())) {
      swappedGoal = swappedGoal.isEmpty() ? request.getGoal() : swappedGoal;
      urgent = true;
    }
    request =
        request.toBuilder()
            .setGoal(agreed.getGoal())
            .setCharger(request.getCharger() || agreed.getCharger())
            .setWaitsFor(agreed.getWaitsFor())
            .setStuck(agreed.getStuck())
            .build();
  }

  /** The robot has crossed so many edges of the agreed way since it was written. */
  private void takeSteps(HeldWay agreed, int passed) {
    if (agreed.hasFallenBack()) {
      return;
    }
    body.regainStand();
    List<String> places = agreed.places();
    int firstStep = passed + body.position().places().size();
    if (places.size() - firstStep > steps.size()) {
      steps = places.subList(firstStep, places.size());
    }
  }

  /** The goal that the keeper has swapped away since the last call, if any. */
  Optional<String> takeSwappedGoal() {
    String goal = swappedGoal;
    swappedGoal = "";
    return goal.isEmpty() ? Optional.empty() : Optional.of(goal);
  }

  /** Returns whether a claim should go out at once, and takes it that one will. */
  boolean takeUrgency() {
    boolean was = urgent;
    urgent = false;
    return was;
  }

  private void change(Holding.Builder next) {
    request = next.build();
    urgent = true;
  }

  void sync(SnapshotCodec state) {
    request = state.sync(request);
    steps = state.sync(steps);
    swappedGoal = state.sync(swappedGoal);
    urgent = state.sync(urgent);
    wantsStepsAt = state.sync(wantsStepsAt);
  }
}
