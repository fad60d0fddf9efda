package dev.roost.core.floor;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.body.Body;
import dev.roost.core.body.Position;
import dev.roost.core.consensus.LedgerParticipant;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.traffic.ClaimReader;
import dev.roost.core.floor.traffic.Footprint;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.sensing.LostRoom;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.Disk;
import dev.roost.mission.Mission;
import dev.roost.proto.Duty;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts the robot's side of the floor together, and tells the other parts what the ledger shows. */
public final class Floor {
  private final AgentContext context;
  private final Body body;

  private final OwnHolding own;
  private final LedgerParticipant ledger;
  private final Navigator navigator;
  private final RoomRequests requests;
  private final Travel travel;
  private final FloorAlerts alerts;
  private int seenLedgerChanges;

  public Floor(
      AgentContext context, Body body, Disk disk, Alerts alerts, ClaimReader reader, Ledger saved) {

    this.context = context;
    this.body = body;
    own = new OwnHolding(context, body, disk);
    ledger = new LedgerParticipant(context, new FloorSubject(context, own, reader), disk, saved);
    navigator = new Navigator(context);
    WaitForRoom wait = new WaitForRoom();
    requests = new RoomRequests(context, body, own, wait);
    travel =
        new Travel(
            context, body, own, navigator, new Resumption(context, ledger, own, navigator), wait);
    this.alerts = new FloorAlerts(context, ledger, own, travel, alerts);
  }

  public LedgerParticipant ledger() {
    return ledger;
  }

  public Reach reach() {
    return navigator;
  }

  public RoomRequests requests() {
    return requests;
  }

  public Travel travel() {
    return travel;
  }

  public Chargers chargers() {
    return new Chargers(ledger, own, requests);
  }

  /** The full place that the robot stands and waits for, if it has been told of one. */
  public String waitsFor() {
    return travel.waitsFor();
  }

  /** The robot's copy of the ledger, with its own part in that. */
  public Ledger toSave() {
    Ledger.Builder saved = ledger.toSave().toBuilder();
    saved.getSavedByBuilder().mergeFrom(own.toSave());
    return context.loaded().needsLedger() ? saved.build() : Ledger.getDefaultInstance();
  }

  /** Another mission is in force. A robot with which all is well knows better than to be gone. */
  public void revised(long now, LoadedMission before, String goal) {
    if (takenAwayIn(context.loaded()) > takenAwayIn(before) && !body.isSound(now)) {
      requests.declaredGone(now, goal);
    }
    requests.revised(before, goal);
    seenLedgerChanges = ledger.changes() - 1;
  }

  /**
   * Brings the robot's holding up to date.
   *
   * @param mustStay the robot must not be asked to make way
   * @param counts it is in the census
   */
  public void report(String goal, boolean mustStay, boolean counts, Duty duty) {
    if (context.loaded().needsLedger()) {
      boolean cannotMove = !body.health().canDrive() || body.position() instanceof Position.Halted;
      own.report(mustStay || cannotMove, counts, duty, takenAwayIn(context.loaded()));
      requests.askInTime(goal);
    }
  }

  private long takenAwayIn(LoadedMission loaded) {
    return loaded.mission().orders().takenAway().getOrDefault(context.id(), 0L);
  }

  public void reviewAlerts(long now) {
    alerts.review(now);
  }

  /** Returns whether they have changed. */
  public boolean updateLedgerTotals() {
    if (seenLedgerChanges == ledger.changes()) {
      return false;
    }
    seenLedgerChanges = ledger.changes();
    Map<Boolean, List<Holding>> byWork =
        ledger.holdings().stream()
            .collect(Collectors.partitioningBy(robot -> robot.getCounts() && !robot.getLost()));
    LostRoom lost =
        new LostRoom(
            byWork.getOrDefault(false, List.of()).stream().flatMap(this::roomLostTo).toList());
    return context.ledgerTotals().set(lost, byWork.getOrDefault(true, List.of()).size());
  }

  /** A robot on an errand needs room at its goal, and only passes the rest. */
  private Stream<Integer> roomLostTo(Holding robot) {
    Mission mission = context.loaded().mission();
    return robot.getDuty() == Duty.DUTY_WORK || robot.getLost()
        ? Footprint.of(robot, mission).limits().stream()
        : Footprint.limitsAlong(List.of(robot.getGoal()), mission).stream();
  }

  public void sync(SnapshotCodec state) {
    own.sync(state);
    ledger.sync(state);
    requests.sync(state);
    travel.sync(state);
    alerts.sync(state);
    seenLedgerChanges = state.sync(seenLedgerChanges);
  }
}
