package dev.roost.core.intent.charge;

import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.body.Body;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.Chargers;
import dev.roost.core.floor.Reach;
import dev.roost.core.intent.Errand;
import dev.roost.core.intent.Goal;
import dev.roost.core.intent.Wish;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.drive.DriveEvent;
import dev.roost.mission.Battery;
import dev.roost.mission.Site;
import dev.roost.proto.Alert;
import dev.roost.proto.Decision;
import dev.roost.proto.Decision.ChargeReason;
import dev.roost.proto.Decision.ChargeReason.Cause;
import dev.roost.proto.Duty;
import dev.roost.proto.Energy;
import dev.roost.proto.Holding;
import dev.roost.proto.Presence;
import java.util.Optional;

/** Takes the robot through one charge after another: to a charger, onto it, and back to work. */
public final class Charging implements Wish {
  private static final double FULL = 0.99;

  /** Real batteries take their last part slowly, and some chargers stop short of it. */
  private static final double FULL_ENOUGH = 0.8;

  /** Whatever the queue is like, a robot sets out so as to arrive with this above its reserve. */
  private static final double LAST_MARGIN = 0.03;

  private static final double WAY_WITH_DELAYS = 1.5;
  private static final double SECONDS_TO_DOCK = 30;

  private final AgentContext context;
  private final Goal goal;
  private final Body body;
  private final Chargers chargers;
  private final ChargeGauge gauge = new ChargeGauge();
  private final DockChooser docks;

  private Duty duty = Duty.DUTY_WORK;

  /** Empty while the robot works. */
  private String dock = "";

  private ChargeReason reason = ChargeReason.getDefaultInstance();
  private long since;

  /** The site where a charger has lately failed this robot, if any. */
  private String failedAt = "";

  private long avoidUntil = NEVER;
  private boolean hasNews;
  private int seenChanges;

  public Charging(AgentContext context, Goal goal, Body body, Reach reach, Chargers chargers) {
    this.context = context;
    this.goal = goal;
    this.body = body;
    this.chargers = chargers;
    docks = new DockChooser(context, body, reach);
  }

  @Override
  public Optional<Errand> errand() {
    return dock.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Errand(dock, Decision.newBuilder().setDuty(duty).setCharge(reason).build()));
  }

  @Override
  public void describe(Presence.Builder presence) {
    if (gauge.isKnown()) {
      presence.setChargePercent(percent());
    }
  }

  private int percent() {
    return (int) Math.round(100 * gauge.level());
  }

  @Override
  public void reviewAlerts(Alerts alerts) {
    alerts.set(
        Alert.ALERT_NO_CHARGER,
        isInNeed(),
        "its battery is down to the reserve, and it has no charger; add chargers, or clear the way to them");
    alerts.setSubject(
        Alert.ALERT_CHARGER_FAULT,
        failedAt,
        () ->
            "a charger at " + failedAt + " did not charge it, so robots prefer others for a while");
  }

  /** Whether the battery is nearly down to its reserve, and the robot is not on a charger. */
  private boolean isInNeed() {
    Optional<Battery> battery = context.loaded().mission().battery();
    return battery.isPresent()
        && gauge.isKnown()
        && duty != Duty.DUTY_CHARGING
        && gauge.level() < battery.get().reserve() + LAST_MARGIN / 2;
  }

  @Override
  public void hear(long now, DriveEvent event) {
    if (event instanceof DriveEvent.Charge report) {
      // After a restart the robot may be on a charger that the ledger has given to another.
      if (!gauge.isKnown() && report.charging() && !context.loaded().docks().isEmpty()) {
        body.stopCharging();
      }
      gauge.hear(now, report);
    }
    hasNews |=
        event instanceof DriveEvent.Charge
            || event instanceof DriveEvent.Health
            || event instanceof DriveEvent.Located;
  }

  @Override
  public void revised() {
    hasNews = true;
  }

  /** Docking is a move, so a pause puts it off. */
  @Override
  public long update(long now, boolean held) {
    Battery battery = context.loaded().mission().battery().orElse(null);
    if (battery == null || !gauge.isKnown()) {
      backToWork();
      return NEVER;
    }
    if (body.health().isBroken() && duty != Duty.DUTY_CHARGING) {
      // It could not dock, and would keep a charger from the others. One that has docked stays.
      backToWork();
    }
    if (held || body.health().isBroken()) {
      since = now;
      return NEVER;
    }
    if (now >= avoidUntil) {
      failedAt = "";
      avoidUntil = NEVER;
      hasNews = true;
    }
    if (hasNews || seenChanges != chargers.changes()) {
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
      chargers.report(energy(now, battery));
    }
    hasNews = false;
    seenChanges = chargers.changes();
    if (duty == Duty.DUTY_WORK && body.health().canDrive()) {
      goIfItIsTime(now, battery);
    } else if (duty == Duty.DUTY_WAITING_TO_CHARGE && !chargers.isReserved()) {
      goIfSoonerElsewhere(now, battery);
    } else if (duty == Duty.DUTY_CHARGING && atDock().mustGiveWay(dockSite().chargers(), battery)) {
      backToWork();
    }
  }

  private Energy energy(long now, Battery battery) {
    Energy.Builder energy =
        Energy.newBuilder()
            .setPercent(percent())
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
    Energy energy = chargers.reported();
    double secondsLeft =
        (gauge.level() - battery.reserve() - LAST_MARGIN) * gauge.runSeconds(battery);
    if (!energy.hasWaySeconds() || gauge.level() >= FULL) {
      return;
    } else if (body.health().hasLowBattery()) {
      go(now, queue(battery), Cause.DRIVE_SAYS_LOW);
    } else if (secondsLeft <= WAY_WITH_DELAYS * energy.getWaySeconds()) {
      go(now, queue(battery), Cause.NEAR_RESERVE);
    } else if (ChargeQueue.inLine(battery, chargers.robots()).stream()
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
    return new RobotsAtDock(chargers.robots(), dock, context.id());
  }

  /** A robot that is waiting already must not queue behind itself. */
  private ChargeQueue queue(Battery battery) {
    return new ChargeQueue(
        battery,
        context.loaded().docks(),
        chargers.robots().stream()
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
                          chargers.reported().toBuilder()
                              .setWaySeconds((int) Math.ceil(best.waySeconds())))
                      .setRobots(
                          (int) chargers.robots().stream().filter(Holding::hasEnergy).count())
                      .setChargers(queue.chargers())
                      .build();
              hasNews = true;
            });
  }

  private void advance(long now, Battery battery) {
    boolean atDock = goal.isReached() && goal.site().equals(dock);
    boolean granted = atDock && chargers.mayCharge();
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
      body.startCharging(dockSite());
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
      body.stopCharging();
    }
    if (duty != Duty.DUTY_WORK) {
      chargers.giveUp();
      hasNews = true;
    }
    duty = Duty.DUTY_WORK;
    dock = "";
  }

  @Override
  public void sync(SnapshotCodec state) {
    gauge.sync(state);
    duty = Duty.valueOf(state.sync(duty.name()));
    dock = state.sync(dock);
    reason = state.sync(reason);
    since = state.sync(since);
    failedAt = state.sync(failedAt);
    avoidUntil = state.sync(avoidUntil);
    hasNews = state.sync(hasNews);
    seenChanges = state.sync(seenChanges);
  }
}
