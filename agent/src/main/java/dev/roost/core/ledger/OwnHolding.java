package dev.roost.core.ledger;

import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Duty;
import dev.roost.proto.Energy;
import dev.roost.proto.Holding;
import java.util.List;

/** The robot's own word on what it holds and wants, and the grants that it has been given. */
public final class OwnHolding {
  private Holding holding;

  /** It has changed in a way that the keeper should hear of at once. */
  private boolean urgent = true;

  /** From when on the robot is waiting for more steps. */
  private long wantsStepsAt = NEVER;

  OwnHolding(long boot, String stand) {
    holding =
        Holding.newBuilder().setBoot(boot).addWay(stand).setGoal(stand).setListens(true).build();
  }

  public Holding get() {
    return holding;
  }

  /** Whether the robot has been cleared for a step beyond the place where it can next stop. */
  public boolean hasStepsAhead() {
    return !holding.getFellBack() && holding.getWayCount() > (holding.getSetOut() ? 2 : 1);
  }

  /** The robot stands here, gives up all grants, and asks for the way to this goal. */
  public void startOver(String stand, String goal) {
    boolean stillOnEdge = holding.getFellBack() && holding.getWay(0).equals(stand);
    change(
        newRequest(stillOnEdge ? holding.getWayList() : List.of(stand), goal)
            .setFellBack(stillOnEdge)
            .setListens(true));
  }

  /** The move under way has failed. */
  public void fallBack(String from, String to, String goal) {
    change(newRequest(List.of(from, to), goal).setFellBack(true).setListens(true));
  }

  /** The robot sets out on an edge that needs no grant, and has none. */
  public void setOutAlone(String from, String to, String goal) {
    change(newRequest(List.of(from, to), goal).setSetOut(true));
  }

  /** The robot sets out on the next step that it has been cleared for. */
  public void setOut() {
    change(holding.toBuilder().setSetOut(true).clearWaitsFor().clearStuck());
  }

  public void arrive() {
    change(
        holding.toBuilder()
            .setSetOut(false)
            .setStep(holding.getStep() + 1)
            .clearWay()
            .addAllWay(holding.getWayList().subList(1, holding.getWayCount())));
  }

  /** The robot keeps what it holds, but takes no more under this request. */
  public void stopListening() {
    if (holding.getListens()) {
      change(holding.toBuilder().setListens(false));
    }
  }

  public void report(boolean fixed, boolean counts, Duty duty, long takenAway) {
    if (fixed != holding.getFixed()
        || counts != holding.getCounts()
        || duty != holding.getDuty()
        || takenAway != holding.getTakenAway()) {
      change(
          holding.toBuilder()
              .setFixed(fixed)
              .setCounts(counts)
              .setDuty(duty)
              .setTakenAway(takenAway));
    }
  }

  /** It goes out with the next claim. */
  public void report(Energy energy) {
    holding = holding.toBuilder().setEnergy(energy).build();
  }

  public void wantStepsFrom(long time) {
    wantsStepsAt = time;
  }

  long wantsStepsAt() {
    return wantsStepsAt;
  }

  /** Takes what an agreed ledger grants, if that answers the robot's latest request. */
  void take(Holding agreed) {
    int passed = holding.getStep() - agreed.getStep();
    if (agreed.getBoot() != holding.getBoot()
        || agreed.getRequest() != holding.getRequest()
        || passed < 0
        || !holding.getListens()) {
      return;
    }
    Holding.Builder granted =
        holding.toBuilder()
            .setGoal(agreed.getGoal())
            .setCharger(holding.getCharger() || agreed.getCharger())
            .setWaitsFor(agreed.getWaitsFor())
            .setStuck(agreed.getStuck());
    if (!agreed.getFellBack()
        && (holding.getFellBack() || agreed.getWayCount() - passed > holding.getWayCount())) {
      granted
          .clearFellBack()
          .clearWay()
          .addAllWay(agreed.getWayList().subList(passed, agreed.getWayCount()));
    }
    urgent |= !granted.getGoal().equals(holding.getGoal());
    holding = granted.build();
  }

  /** Returns whether a claim should go out at once, and takes it that one will. */
  boolean takeUrgency() {
    boolean was = urgent;
    urgent = false;
    return was;
  }

  private Holding.Builder newRequest(List<String> way, String goal) {
    return holding.toBuilder()
        .setRequest(holding.getRequest() + 1)
        .clearStep()
        .clearWay()
        .addAllWay(way)
        .setGoal(goal)
        .clearSetOut()
        .clearFellBack()
        .clearListens()
        .clearCharger()
        .clearWaitsFor()
        .clearStuck();
  }

  private void change(Holding.Builder next) {
    holding = next.build();
    urgent = true;
  }

  void sync(SnapshotCodec state) {
    holding = state.sync(holding);
    urgent = state.sync(urgent);
    wantsStepsAt = state.sync(wantsStepsAt);
  }
}
