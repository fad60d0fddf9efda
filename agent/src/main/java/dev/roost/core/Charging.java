package dev.roost.core;

import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.intent.charge.ChargeGauge;
import dev.roost.core.intent.charge.ChargeQueue;
import dev.roost.core.intent.charge.RobotsAtDock;
import dev.roost.core.ledger.LedgerParticipant;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.Output;
import dev.roost.core.time.Timing;
import dev.roost.drive.DriveEvent;
import dev.roost.mission.Battery;
import dev.roost.mission.Site;
import dev.roost.proto.Decision.ChargeReason;
import dev.roost.proto.Decision.ChargeReason.Cause;
import dev.roost.proto.Duty;
import dev.roost.proto.Energy;
import dev.roost.proto.Holding;
import java.util.Optional;

/** Takes the robot through one charge after another: to a charger, onto it, and back to work. */
final class Charging {
  private static final double FULL = 0.99;

  /** Real batteries take their last part slowly, and some chargers stop short of it. */
  private static final double FULL_ENOUGH = 0.8;

  /** Whatever the queue is like, a robot sets out so as to arrive with this above its reserve. */
  private static final double LAST_MARGIN = 0.03;

  private static final double WAY_WITH_DELAYS = 1.5;
  private static final double SECONDS_TO_DOCK = 30;

  private final SharedParts context;
  private final LedgerParticipant ledger;
  private final Motion motion;
  private final ChargeGauge gauge = new ChargeGauge();
  private final DockChooser docks;

  private Duty duty = Duty.DUTY_WORK;
  private String dock = "";
  private ChargeReason reason = ChargeReason.getDefaultInstance();
  private long since;
  private String failedAt = "";
  private long avoidUntil = NEVER;
  private boolean hasNews;
  private int seenLedgerChanges;

  Charging(SharedParts context, LedgerParticipant ledger, Motion motion) {
    this.context = context;
    this.ledger = ledger;
    this.motion = motion;
    docks = new DockChooser(context, motion.journey(), motion.navigator());
  }

  Duty duty() {
    return duty;
  }

  /** Empty while the robot works. */
  String dock() {
    return dock;
  }

  ChargeReason reason() {
    return reason;
  }

  ChargeGauge gauge() {
    return gauge;
  }

  /** The site where a charger has lately failed this robot, if any. */
  String failedAt() {
    return failedAt;
  }

  /** Whether the battery is nearly down to its reserve, and the robot is not on a charger. */
  boolean isInNeed() {
    Optional<Battery> battery = context.loaded().mission().battery();
    return battery.isPresent()
        && gauge.isKnown()
        && duty != Duty.DUTY_CHARGING
        && gauge.level() < battery.get().reserve() + LAST_MARGIN / 2;
  }

  void hear(long now, DriveEvent.Charge report) {
    // After a restart the robot may be on a charger that the ledger has given to another.
    if (!gauge.isKnown() && report.charging() && !context.loaded().docks().isEmpty()) {
      context.outbox().add(new Output.StopCharging());
    }
    gauge.hear(now, report);
    hasNews = true;
  }

  /** Something other than the battery or the ledger has changed that may matter. */
  void wake() {
    hasNews = true;
  }

  /** Does what is due, and returns when more will be. Docking is a move, so a pause puts it off. */
  long run(long now, boolean held) {
    Battery battery = context.loaded().mission().battery().orElse(null);
    if (battery == null || !gauge.isKnown()) {
      backToWork();
      return NEVER;
    }
    if (motion.health().isBroken() && duty != Duty.DUTY_CHARGING) {
      // It could not dock, and would keep a charger from the others. One that has docked stays.
      backToWork();
    }
    if (held || motion.health().isBroken()) {
      since = now;
      return NEVER;
    }
    if (now >= avoidUntil) {
      failedAt = "";
      avoidUntil = NEVER;
      hasNews = true;
    }
    if (hasNews || seenLedgerChanges != ledger.changes()) {
      reconsider(now, battery);
    }
    advance(now, battery);
    return Math.min(
        avoidUntil, hasNews ? now : duty == Duty.DUTY_CHARGING ? stallsAt(battery) : NEVER);
  }

  private void reconsider(long now, Battery battery) {
    if (hasNews) {
      if (docks.withinReach(now).noneMatch(choice -> choice.dock().name().equals(dock))) {
        backToWork();
      }
      ledger.own().report(energy(now, battery));
    }
    hasNews = false;
    seenLedgerChanges = ledger.changes();
    if (duty == Duty.DUTY_WORK && motion.health().canDrive()) {
      goIfItIsTime(now, battery);
    } else if (duty == Duty.DUTY_WAITING_TO_CHARGE && !ledger.own().get().getCharger()) {
      goIfSoonerElsewhere(now, battery);
    } else if (duty == Duty.DUTY_CHARGING && atDock().mustGiveWay(dockSite().chargers(), battery)) {
      backToWork();
    }
  }

  private Energy energy(long now, Battery battery) {
    Energy.Builder energy =
        Energy.newBuilder()
            .setPercent((int) Math.round(100 * gauge.level()))
            .setRunSeconds((int) gauge.runSeconds(battery))
            .setFaultyCharger(failedAt);
    docks
        .withinReach(now)
        .filter(choice -> dock.isEmpty() || choice.dock().name().equals(dock))
        .mapToDouble(DockChooser.Choice::waySeconds)
        .min()
        .ifPresent(seconds -> energy.setWaySeconds((int) Math.ceil(seconds)));
    return energy.build();
  }

  private void goIfItIsTime(long now, Battery battery) {
    Energy energy = ledger.own().get().getEnergy();
    double secondsLeft =
        (gauge.level() - battery.reserve() - LAST_MARGIN) * gauge.runSeconds(battery);
    if (!energy.hasWaySeconds() || gauge.level() >= FULL) {
      return;
    } else if (motion.health().hasLowBattery()) {
      go(now, queue(battery), Cause.DRIVE_SAYS_LOW);
    } else if (secondsLeft <= WAY_WITH_DELAYS * energy.getWaySeconds()) {
      go(now, queue(battery), Cause.NEAR_RESERVE);
    } else if (ChargeQueue.inLine(battery, ledger.holdings()).stream()
        .limit(1)
        .anyMatch(first -> first.getRobot().equals(context.id()))) {
      ChargeQueue queue = queue(battery);
      // Levels are known to a hundredth, and so are the times at which chargers come free.
      double slack = battery.chargeSeconds() / 100;
      if (queue.cannotWait()
          && docks
              .best(now, queue, failedAt)
              .filter(best -> best.startsInSeconds() <= best.waySeconds() + slack)
              .isPresent()) {
        go(now, queue, Cause.QUEUE);
      }
    }
  }

  private void goIfSoonerElsewhere(long now, Battery battery) {
    if (context.loaded().docks().size() > 1 && atDock().isLastInLine()) {
      ChargeQueue queue = queue(battery);
      double here = queue.secondsToWaitAt(dock) - battery.chargeSeconds() / 10;
      if (docks
          .best(now, queue, failedAt)
          .filter(best -> !best.dock().name().equals(dock) && best.startsInSeconds() < here)
          .isPresent()) {
        go(now, queue, Cause.OTHER_CHARGER);
      }
    }
  }

  private RobotsAtDock atDock() {
    return new RobotsAtDock(ledger.holdings(), dock, context.id());
  }

  /** A robot that is waiting already must not queue behind itself. */
  private ChargeQueue queue(Battery battery) {
    return new ChargeQueue(
        battery,
        context.loaded().docks(),
        ledger.holdings().stream()
            .filter(robot -> duty == Duty.DUTY_WORK || !robot.getRobot().equals(context.id()))
            .toList());
  }

  private void go(long now, ChargeQueue queue, Cause cause) {
    docks
        .best(now, queue, failedAt)
        .ifPresent(
            best -> {
              backToWork();
              duty = Duty.DUTY_GOING_TO_CHARGE;
              dock = best.dock().name();
              reason =
                  ChargeReason.newBuilder()
                      .setCause(cause)
                      .setEnergy(
                          ledger.own().get().getEnergy().toBuilder()
                              .setWaySeconds((int) Math.ceil(best.waySeconds())))
                      .setRobots(
                          (int) ledger.holdings().stream().filter(Holding::hasEnergy).count())
                      .setChargers(queue.chargers())
                      .build();
              hasNews = true;
            });
  }

  private void advance(long now, Battery battery) {
    Journey journey = motion.journey();
    boolean atDock = !journey.isTravelling() && journey.stand().equals(dock);
    Holding own = ledger.own().get();
    boolean granted = atDock && own.getCharger() && own.getListens();
    if (duty == Duty.DUTY_CHARGING) {
      boolean stalled = now >= stallsAt(battery);
      if (stalled && gauge.level() < FULL_ENOUGH) {
        failedAt = dock;
        avoidUntil =
            now + Timing.nanos(Math.max(battery.chargeSeconds(), battery.runSeconds() / 2));
        go(now, queue(battery), Cause.OTHER_CHARGER);
      } else if (stalled || !granted || gauge.level() >= FULL) {
        backToWork();
      }
    } else if (duty == Duty.DUTY_WAITING_TO_CHARGE && granted) {
      duty = Duty.DUTY_CHARGING;
      since = now;
      context.outbox().add(new Output.StartCharging(dockSite()));
    } else if (duty != Duty.DUTY_WORK) {
      Duty next = atDock ? Duty.DUTY_WAITING_TO_CHARGE : Duty.DUTY_GOING_TO_CHARGE;
      hasNews |= next != duty;
      duty = next;
    }
  }

  private Site dockSite() {
    return context.loaded().mission().sites().get(context.loaded().places().indexOf(dock));
  }

  /** When the level will have stood still for as long as it should take to rise by a twentieth. */
  private long stallsAt(Battery battery) {
    return Math.max(since, gauge.roseAt())
        + Timing.nanos(SECONDS_TO_DOCK + battery.chargeSeconds() / 20);
  }

  private void backToWork() {
    if (duty == Duty.DUTY_CHARGING) {
      context.outbox().add(new Output.StopCharging());
    }
    if (duty != Duty.DUTY_WORK) {
      motion.clearance().giveUp();
      hasNews = true;
    }
    duty = Duty.DUTY_WORK;
    dock = "";
  }

  void sync(SnapshotCodec state) {
    gauge.sync(state);
    duty = Duty.valueOf(state.sync(duty.name()));
    dock = state.sync(dock);
    reason = state.sync(reason);
    since = state.sync(since);
    failedAt = state.sync(failedAt);
    avoidUntil = state.sync(avoidUntil);
    hasNews = state.sync(hasNews);
    seenLedgerChanges = state.sync(seenLedgerChanges);
  }
}
