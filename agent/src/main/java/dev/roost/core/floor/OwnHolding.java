package dev.roost.core.floor;

import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.body.Body;
import dev.roost.core.body.Position;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.traffic.Footprint;
import dev.roost.core.floor.traffic.HeldWay;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.Disk;
import dev.roost.mission.Mission;
import dev.roost.proto.Duty;
import dev.roost.proto.Energy;
import dev.roost.proto.Holding;
import dev.roost.proto.SavedPart;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * What the robot asks of the keeper, and what it has been granted. Where it is comes from its body
 * whenever a claim goes out. Its way is saved before a step of it is taken or given up.
 */
final class OwnHolding {
  private final AgentContext context;
  private final Body body;
  private final Disk disk;

  /** All of the holding but its way. */
  private Holding request;

  /** The places beyond its position that the robot has been cleared for. */
  private List<String> steps = List.of();

  /** How many of the last steps are not on the disk yet. */
  private int unsavedSteps;

  private SavedPart saved = SavedPart.getDefaultInstance();
  private long receipt;

  /** An agreed ledger has had this request. */
  private boolean acknowledged;

  /** It has had the request without a disk, and so will remember the robot's steps in its place. */
  private boolean agreedWithoutDisk;

  /** The goal that the keeper has replaced with another, until the robot has answered that. */
  private String swappedGoal = "";

  /** It has changed in a way that the keeper should hear of at once. */
  private boolean urgent = true;

  /** From when on the robot is waiting for more steps. */
  private long wantsStepsAt = NEVER;

  OwnHolding(AgentContext context, Body body, Disk disk) {
    this.context = context;
    this.body = body;
    this.disk = disk;
    request =
        Holding.newBuilder()
            .setBoot(context.boot())
            .setGoal(body.position().stand())
            .setListens(true)
            .setDisk(disk.idIfWorking())
            .setUnsure(true)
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

  /** Those of the steps ahead that the robot may take. */
  int usableSteps() {
    if (disk.has(receipt) || (agreedWithoutDisk && request.getDisk() == 0)) {
      unsavedSteps = 0;
    }
    return steps.size() - unsavedSteps;
  }

  boolean isAcknowledged() {
    return acknowledged;
  }

  /** Whether any of its way has a capacity. */
  boolean takesRoom() {
    Mission mission = context.loaded().mission();
    return !mission.capacities().isEmpty()
        && !Footprint.of(HeldWay.standing(way().places()), mission).limits().isEmpty();
  }

  SavedPart toSave() {
    return saved;
  }

  /**
   * Asks anew for the way from the robot's position to this goal. A robot on an edge keeps its
   * steps, since the drive may take them, but gets no more until it has stopped and starts over.
   */
  void startOver(String goal) {
    boolean onEdge = body.position() instanceof Position.OnEdge;
    steps = onEdge ? steps : List.of();
    unsavedSteps = 0;
    acknowledged = false;
    agreedWithoutDisk = false;
    swappedGoal = "";
    changeWay(
        request.toBuilder()
            .setRequest(request.getRequest() + 1)
            .clearStep()
            .setGoal(goal)
            .setListens(!onEdge)
            .setDisk(disk.idIfWorking())
            .clearCharger()
            .clearWaitsFor()
            .clearStuck());
  }

  /** The robot may be anywhere on this way, which it did not know. */
  void presumeOn(List<String> way) {
    body.presumeOn(way.get(0), way.get(1));
    steps = way.subList(2, way.size());
    startOver(request.getGoal());
  }

  /** The drive has been given these places beyond the robot's position, and no others. */
  void holdSteps(List<String> places) {
    steps = places;
    unsavedSteps = 0;
    changeWay(request.toBuilder());
  }

  /** The robot has set out on the next step that it was cleared for. */
  void tookStep() {
    steps = steps.subList(1, steps.size());
    change(request.toBuilder().clearWaitsFor().clearStuck());
  }

  /** Its position has changed, but not the places of its way. */
  void moved() {
    urgent = true;
  }

  void arrived() {
    changeWay(request.toBuilder().setStep(request.getStep() + 1));
  }

  /** The drive has said where the robot is. */
  void located() {
    if (request.getUnsure()) {
      change(request.toBuilder().clearUnsure());
    }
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
    if (request.getDisk() != 0 && disk.idIfWorking() == 0) {
      change(request.toBuilder().clearDisk());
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
    if (agreed.getBoot() != request.getBoot()) {
      return;
    }
    if (request.getUnsure() && !(agreed.getPresumed() && body.isMoving())) {
      request = request.toBuilder().clearUnsure().build();
      if (agreed.getPresumed() && agreed.getWayCount() > 1) {
        presumeOn(agreed.getWayList());
      }
    }
    int passed = request.getStep() - agreed.getStep();
    if (!agreed.getPresumed() && agreed.getRequest() == request.getRequest() && passed >= 0) {
      acknowledged = true;
      agreedWithoutDisk |= agreed.getDisk() == 0;
      if (listens()) {
        takeGrants(agreed, passed);
      }
    }
  }

  private void takeGrants(Holding agreed, int passed) {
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
    List<String> places = agreed.places();
    List<String> rest = places.subList(Math.min(passed, places.size()), places.size());
    boolean fellBack = way().hasFallenBack();
    if (fellBack) {
      body.regainStand();
    }
    List<String> held = way().places();
    boolean longer = rest.size() > held.size() && Collections.indexOfSubList(rest, held) == 0;
    if (longer) {
      unsavedSteps = steps.size() - usableSteps() + rest.size() - held.size();
      steps = rest.subList(body.position().places().size(), rest.size());
    }
    if (longer || fellBack) {
      saveWay();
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

  private void changeWay(Holding.Builder next) {
    change(next);
    saveWay();
  }

  private void saveWay() {
    SavedPart current =
        SavedPart.newBuilder()
            .addAllWay(takesRoom() ? way().places() : List.of())
            .setAway(body.isAway())
            .build();
    if (!current.equals(saved)) {
      saved = current;
      receipt = disk.require();
    }
  }

  private void change(Holding.Builder next) {
    request = next.build();
    urgent = true;
  }

  void sync(SnapshotCodec state) {
    request = state.sync(request);
    steps = state.sync(steps);
    unsavedSteps = state.sync(unsavedSteps);
    saved = state.sync(saved);
    receipt = state.sync(receipt);
    acknowledged = state.sync(acknowledged);
    agreedWithoutDisk = state.sync(agreedWithoutDisk);
    swappedGoal = state.sync(swappedGoal);
    urgent = state.sync(urgent);
    wantsStepsAt = state.sync(wantsStepsAt);
  }
}
