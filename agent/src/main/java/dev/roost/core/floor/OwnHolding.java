package dev.roost.core.floor;

import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.body.Body;
import dev.roost.core.body.Position;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.traffic.Footprint;
import dev.roost.core.floor.traffic.HeldWay;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.Disk;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import dev.roost.proto.Duty;
import dev.roost.proto.Energy;
import dev.roost.proto.Holding;
import dev.roost.proto.SavedPart;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the robot asks of the keeper, and what it has been granted. Where it is comes from its body
 * whenever a claim goes out. Its way is saved before a step of it is taken or given up.
 */
final class OwnHolding {
  private final AgentContext context;
  private final Body body;
  private final Disk disk;
  private final SavedWay saved;

  /** All of the holding but its way. */
  private Holding request;

  /** The site that the robot was told at its first start, or when it was last moved by hand. */
  private String putDownAt;

  /** The places beyond its position that the robot has been cleared for. */
  private List<String> steps = List.of();

  /** An agreed ledger has had this request. */
  private boolean acknowledged;

  /** Its way is the keeper's guess, and not what it remembers itself. */
  private boolean guessed;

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
    saved = new SavedWay(disk);
    request =
        Holding.newBuilder()
            .setBoot(context.boot())
            .setGoal(body.position().stand())
            .setListens(true)
            .setDisk(disk.idIfWorking())
            .setUnsure(true)
            .build();
    putDownAt = body.position().stand();
  }

  /** Takes up what the last boot saved. */
  void startAsSaved(SavedPart last) {
    putDownAt = last.getPutDownAt().isEmpty() ? putDownAt : last.getPutDownAt();
    if (last.getWayCount() > 1 && last.getWay(0).equals(body.position().stand())) {
      presumeOn(last.getWayList());
    }
  }

  /** The holding without its way. */
  Holding request() {
    return request;
  }

  HeldWay way() {
    return new HeldWay(body.position(), steps);
  }

  Holding whole() {
    return way().writeTo(request.toBuilder()).setPutDownAt(putDownAt.hashCode()).build();
  }

  boolean listens() {
    return request.getListens();
  }

  boolean hasStepsAhead() {
    return !steps.isEmpty();
  }

  /** Those of the steps ahead that the robot may take. */
  int usableSteps() {
    return steps.size() - saved.unsavedSteps();
  }

  /**
   * From the robot's stand to so many steps beyond its position. An edge that the map lacks is -1.
   */
  int[] edges(int stepCount) {
    SiteGraph map = context.loaded().places();
    int[] places =
        way().places().stream()
            .limit((long) body.position().places().size() + stepCount)
            .mapToInt(map::indexOf)
            .toArray();
    return IntStream.range(1, places.length)
        .map(k -> places[k - 1] < 0 ? -1 : map.edgeBetween(places[k - 1], places[k]))
        .toArray();
  }

  String putDownAt() {
    return putDownAt;
  }

  boolean isGuessed() {
    return guessed;
  }

  boolean isAcknowledged() {
    return acknowledged;
  }

  /** Whether any of its way has a capacity. */
  boolean takesRoom() {
    Mission mission = context.loaded().mission();
    return !mission.capacities().isEmpty()
        && !Footprint.limitsAlong(way().places(), mission).isEmpty();
  }

  SavedPart toSave() {
    return saved.toSave().toBuilder().setPutDownAt(putDownAt).build();
  }

  /**
   * Asks anew for the way from the robot's position to this goal. A robot on an edge keeps its
   * steps, since the drive may take them, but gets no more until it has stopped and starts over.
   */
  void startOver(String goal) {
    boolean onEdge = body.position() instanceof Position.OnEdge;
    steps = onEdge ? steps : List.of();
    saved.startOver();
    acknowledged = false;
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
    body.presumeOn(way);
    steps = way.subList(body.position().places().size(), way.size());
    startOver(request.getGoal());
  }

  /** The drive has been given these places beyond the robot's position, and no others. */
  void holdSteps(List<String> places) {
    steps = places;
    saved.startOver();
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
      guessed = false;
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
      change(request.toBuilder().setDisk(0));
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
    int passed = request.getStep() - agreed.getStep();
    if (agreed.getPresumed()) {
      takeGuess(agreed);
    } else if (agreed.getRequest() == request.getRequest() && passed >= 0) {
      acknowledged = true;
      if (agreed.getDisk() == 0 && request.getDisk() == 0) {
        saved.leaveToLedger();
      }
      if (listens()) {
        takeGrants(agreed, passed);
      }
    }
  }

  /** The ledger stands in for the disk of a robot that has restarted without one. */
  private void takeGuess(Holding presumed) {
    if (request.getUnsure()
        && presumed.getDisk() == 0
        && !body.isMoving()
        && !presumed.getWayList().equals(way().places())) {
      guessed = true;
      presumeOn(presumed.getWayList());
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
    int newSteps = Collections.indexOfSubList(rest, held) == 0 ? rest.size() - held.size() : 0;
    if (newSteps > 0) {
      steps = rest.subList(body.position().places().size(), rest.size());
    }
    if (newSteps > 0 || fellBack) {
      saveWay(newSteps);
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
    saveWay(0);
  }

  private void saveWay(int newSteps) {
    List<String> way = takesRoom() ? way().places() : List.of();
    saved.save(SavedPart.newBuilder().addAllWay(way).setAway(body.isAway()).build(), newSteps);
  }

  private void change(Holding.Builder next) {
    request = next.build();
    urgent = true;
  }

  void sync(SnapshotCodec state) {
    request = state.sync(request);
    putDownAt = state.sync(putDownAt);
    steps = state.sync(steps);
    saved.sync(state);
    acknowledged = state.sync(acknowledged);
    guessed = state.sync(guessed);
    swappedGoal = state.sync(swappedGoal);
    urgent = state.sync(urgent);
    wantsStepsAt = state.sync(wantsStepsAt);
  }
}
