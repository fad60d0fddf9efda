package dev.roost.core;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.ledger.LedgerParticipant;
import dev.roost.core.plan.LostRoom;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.traffic.Footprint;
import dev.roost.drive.DriveEvent;
import dev.roost.proto.Decision;
import dev.roost.proto.Duty;
import dev.roost.proto.Holding;
import dev.roost.proto.Presence;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What takes a robot from its work, a recall or a charge, and what the ledger must know of it. */
final class Duties {
  private static final long ALERT_REVIEW = 2 * SECOND;

  private final SharedParts context;
  private final LedgerParticipant ledger;
  private final Motion motion;
  private final Charging charging;
  private final FloorAlerts alerts;
  private String errand = "";
  private int seenLedgerChanges;
  private long alertsDueAt;

  Duties(SharedParts context, LedgerParticipant ledger, Motion motion, Alerts alerts) {
    this.context = context;
    this.ledger = ledger;
    this.motion = motion;
    charging = new Charging(context, ledger, motion);
    this.alerts = new FloorAlerts(context, ledger, alerts);
  }

  Duty duty() {
    return errand.isEmpty()
        ? Duty.DUTY_WORK
        : charging.dock().isEmpty() ? Duty.DUTY_RECALLED : charging.duty();
  }

  void hear(long now, DriveEvent event) {
    if (event instanceof DriveEvent.Charge charge) {
      charging.hear(now, charge);
    } else if (event instanceof DriveEvent.Health || event instanceof DriveEvent.Located) {
      charging.wake();
    }
  }

  /** Another mission is in force. */
  void revised() {
    charging.wake();
    seenLedgerChanges = ledger.changes() - 1;
  }

  /** Sends the robot where it must go, and returns when to look again. */
  long choose(long now, boolean held) {
    long dueAt = charging.run(now, held);
    String recalledTo =
        context.loaded().mission().orders().recalled().getOrDefault(context.id(), "");
    String next = charging.dock().isEmpty() ? recalledTo : charging.dock();
    if (!next.equals(errand)) {
      errand = next;
      Decision.Builder why = Decision.newBuilder().setDuty(duty());
      motion.sendTo(
          now, next, (charging.dock().isEmpty() ? why : why.setCharge(charging.reason())).build());
    }
    return dueAt;
  }

  /** Brings the robot's holding and its alerts up to date. */
  void report(long now, boolean held, boolean counts) {
    if (context.loaded().needsLedger()) {
      Journey journey = motion.journey();
      boolean parked = journey.stand().equals(errand) && !journey.isTravelling();
      ledger
          .own()
          .report(
              held || parked || !motion.health().canDrive(),
              counts,
              duty(),
              context.loaded().mission().orders().takenAway().getOrDefault(context.id(), 0L));
      motion.clearance().askInTime();
    }
    if (now >= alertsDueAt) {
      alertsDueAt = now + ALERT_REVIEW;
      alerts.review(now, charging, motion.clearance().waitingSince());
    }
  }

  /** Returns whether they have changed. */
  boolean updateLedgerTotals() {
    if (seenLedgerChanges == ledger.changes()) {
      return false;
    }
    seenLedgerChanges = ledger.changes();
    Map<Boolean, List<Holding>> byWork =
        ledger.holdings().stream()
            .collect(Collectors.partitioningBy(robot -> robot.getCounts() && !robot.getLost()));
    return context
        .ledgerTotals()
        .set(
            new LostRoom(
                byWork.getOrDefault(false, List.of()).stream().flatMap(this::roomLostTo).toList()),
            byWork.getOrDefault(true, List.of()).size());
  }

  /** A robot on an errand needs room at its goal, and only passes the rest. */
  private Stream<Integer> roomLostTo(Holding robot) {
    Holding resting =
        robot.getDuty() == Duty.DUTY_WORK || robot.getLost()
            ? robot
            : Holding.newBuilder().addWay(robot.getGoal()).build();
    return Footprint.of(resting, context.loaded().mission()).limits().stream();
  }

  void describe(Presence.Builder presence) {
    presence.setDuty(duty());
    if (charging.gauge().isKnown()) {
      presence.setChargePercent((int) Math.round(100 * charging.gauge().level()));
    }
    if (isWaiting()) {
      presence.setWaitsFor(ledger.own().get().getWaitsFor());
    }
  }

  /** Whether the robot stands, and has been told which place it waits for. */
  boolean isWaiting() {
    return !motion.journey().isMoving() && !ledger.own().get().getWaitsFor().isEmpty();
  }

  void sync(SnapshotCodec state) {
    charging.sync(state);
    errand = state.sync(errand);
    seenLedgerChanges = state.sync(seenLedgerChanges);
    alertsDueAt = state.sync(alertsDueAt);
  }
}
