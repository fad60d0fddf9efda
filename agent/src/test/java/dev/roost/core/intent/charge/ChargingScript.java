package dev.roost.core.intent.charge;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.body.Body;
import dev.roost.core.context.FixedContext;
import dev.roost.core.dialect.SecondReleaseClaims;
import dev.roost.core.floor.Floor;
import dev.roost.core.intent.Errand;
import dev.roost.core.intent.Goal;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Disk;
import dev.roost.core.step.Outbox;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.drive.DriveEvent;
import dev.roost.proto.Alert;
import dev.roost.proto.Decision;
import dev.roost.proto.Duty;
import dev.roost.proto.Energy;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One robot's wish to charge. The script plays its drive and the keeper, message by message. */
final class ChargingScript {
  /** A hundredth of a battery lasts 36 s, and takes 6 s to charge. */
  private static final String MISSION =
      """
      sites: {Hall: {target: 1}, Near: {chargers: 1}, Far: {chargers: 1}}
      links: [[Hall, Near, 24], [Hall, Far, 48]]
      battery: {run_time: 1h, charge_time: 10min, reserve: 10%}
      """;

  private final FixedContext context = new FixedContext(MISSION);
  private final Outbox outbox = new Outbox();
  private final Alerts alerts = new Alerts(outbox);
  private final List<Output> outputs = new ArrayList<>();
  private final Floor floor;
  private final Charging charging;
  private long now;
  private long serial;
  boolean paused;

  ChargingScript(String stand) {
    AgentSetup setup =
        new AgentSetup(context.id(), context.boot(), 1, RobotMemory.fresh(stand, MISSION, false));
    Body body = new Body(setup, context, outbox, alerts);
    floor =
        new Floor(
            context,
            body,
            new Disk(setup),
            alerts,
            new SecondReleaseClaims(),
            Ledger.getDefaultInstance());
    charging = new Charging(context, new Goal(body), body, floor.reach(), floor.chargers());
  }

  void report(double level, boolean onCharger) {
    charging.hear(now, new DriveEvent.Charge(level, onCharger));
    step();
  }

  /** An agreed ledger arrives. */
  void ledger(Holding.Builder... entries) {
    serial++;
    Ledger.Builder ledger =
        Ledger.newBuilder()
            .setBoot(99)
            .setVersion(LedgerVersion.newBuilder().setFounder(99).setBallot(1).setSerial(serial))
            .setAgreed(serial)
            .setSize(entries.length);
    Arrays.stream(entries).forEach(ledger::addHoldings);
    floor.ledger().hear(now, ledger.build());
    step();
  }

  /** The entry of a robot that stands at its goal. */
  Holding.Builder entry(String robot, String site, Duty duty, int percent) {
    return Holding.newBuilder()
        .setRobot(robot)
        .setBoot(robot.equals(context.id()) ? context.boot() : robot.hashCode())
        .addWay(site)
        .setGoal(site)
        .setDuty(duty)
        .setCharger(duty == Duty.DUTY_CHARGING)
        .setEnergy(
            Energy.newBuilder()
                .setPercent(percent)
                .setRunSeconds(3600)
                .setWaySeconds(site.equals("Hall") ? 24 : 0));
  }

  void pass(int seconds) {
    now += seconds * SECOND;
    step();
  }

  private void step() {
    long dueAt = now;
    while (dueAt <= now) {
      dueAt = charging.update(now, paused);
    }
    charging.reviewAlerts(alerts);
    outputs.addAll(outbox.drain());
  }

  Optional<String> dock() {
    return charging.errand().map(Errand::site);
  }

  Decision reasons() {
    return charging.errand().orElseThrow().reasons();
  }

  boolean alerts(Alert alert) {
    return alerts.stands(alert);
  }

  /** The commands that the drive has been given. */
  List<Class<?>> commands() {
    return outputs.stream()
        .filter(output -> !(output instanceof Output.Alerted))
        .<Class<?>>map(Object::getClass)
        .toList();
  }
}
