package dev.roost.core.floor;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.body.Position;
import dev.roost.core.consensus.LedgerParticipant;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.traffic.Footprint;
import dev.roost.core.floor.traffic.TrafficRound;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.mission.Mission;
import dev.roost.proto.Alert;
import dev.roost.proto.Duty;
import dev.roost.proto.Holding;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Raises the alerts about room. A robot that waits for long always says why, and what would help.
 */
final class FloorAlerts {
  /** Time for an election or two. */
  private static final long NO_KEEPER_FOR = 20 * SECOND;

  private final AgentContext context;
  private final LedgerParticipant ledger;
  private final OwnHolding own;
  private final Travel travel;
  private final Alerts alerts;

  /** Since when too few robots have answered for anything to be agreed. */
  private long undecidedSince = NEVER;

  /** When the robot last had a reason for its wait. */
  private long explainedAt = LONG_AGO;

  FloorAlerts(
      AgentContext context,
      LedgerParticipant ledger,
      OwnHolding own,
      Travel travel,
      Alerts alerts) {
    this.context = context;
    this.ledger = ledger;
    this.own = own;
    this.travel = travel;
    this.alerts = alerts;
  }

  void review(long now) {
    List<String> missing = ledger.awaitedRobots(now);
    undecidedSince = missing.isEmpty() ? NEVER : Math.min(undecidedSince, now);
    boolean waits =
        now - travel.waitingSince() > NO_KEEPER_FOR
            || own.request().getDuty() == Duty.DUTY_WAITING_TO_CHARGE;
    String awaited =
        now - undecidedSince > NO_KEEPER_FOR && (waits || ledger.leads())
            ? Alerts.some(missing)
            : "";
    reviewStuck(now, !awaited.isEmpty());
    alerts.setSubject(
        Alert.ALERT_ROOM_UNKNOWN,
        awaited,
        () ->
            "robots cannot be sure what is free until they hear from "
                + awaited
                + "; switch those on, or take them off the floor and say so with 'roost release --gone'");
    int withoutRoom = ledger.isKeeper() ? robotsWithoutRoom() : 0;
    alerts.set(
        Alert.ALERT_NO_ROOM,
        withoutRoom > 0,
        "the swarm has more robots than its target has room for, so some wait where they are; raise a capacity, or take robots away");
  }

  private void reviewStuck(long now, boolean explained) {
    long waited = now - travel.waitingSince();
    boolean noKeeper =
        now - Math.max(ledger.agreedAt(), context.link().heardSince()) > NO_KEEPER_FOR;
    String goal = own.request().getGoal();
    String full = travel.waitsFor();
    explainedAt = explained || !full.isEmpty() ? now : explainedAt;
    if (travel.isStranded() && waited > NO_KEEPER_FOR) {
      String lane = String.join(" - ", own.way().position().places());
      stuck(
          lane,
          () ->
              "it may be on the lane "
                  + lane
                  + ", which is closed or no longer on the map; open that, or put the robot at a place and let its drive say where, or start it again with a new --site");
    } else if (noKeeper && waited > NO_KEEPER_FOR) {
      stuck(
          goal,
          () ->
              "it cannot be cleared for the way to "
                  + goal
                  + ", since no keeper is heard; check that the broker's access list has the claim and ledger topics, and look for robots that are silent");
    } else if (!full.isEmpty()) {
      boolean halted = own.way().position() instanceof Position.Halted;
      stuck(
          (halted ? waited > TrafficRound.STUCK_AFTER : own.request().getStuck()) ? full : "",
          () -> whyStuck(full));
    } else {
      stuck(
          Math.min(waited, now - explainedAt) > TrafficRound.STUCK_AFTER ? goal : "",
          () ->
              "the keeper has not cleared it for the way to "
                  + goal
                  + ", and has not said why; check that the keeper hears this robot, and follows the same mission");
    }
  }

  private void stuck(String subject, Supplier<String> detail) {
    alerts.setSubject(Alert.ALERT_STUCK, subject, detail);
  }

  void sync(SnapshotCodec state) {
    undecidedSince = state.sync(undecidedSince);
    explainedAt = state.sync(explainedAt);
  }

  private String whyStuck(String full) {
    Mission mission = context.loaded().mission();
    List<String> holders =
        ledger.holdings().stream()
            .filter(
                robot ->
                    Footprint.of(robot, mission).limits().stream()
                        .anyMatch(limit -> mission.capacities().name(limit).equals(full)))
            .map(Holding::getRobot)
            .filter(robot -> !robot.equals(context.id()))
            .toList();
    return "it has waited long for room at %s, which is taken by %s; move those, and if one has been carried off, say so with 'roost release --gone'"
        .formatted(full, holders.isEmpty() ? "robots on their way there" : Alerts.some(holders));
  }

  private int robotsWithoutRoom() {
    Mission mission = context.loaded().mission();
    int robots = context.ledgerTotals().robotsAtWork();
    return mission.capacities().isEmpty()
        ? 0
        : robots
            - Arrays.stream(
                    mission.targetCounts(
                        robots, place -> true, context.ledgerTotals().lostRoom()::of))
                .sum();
  }
}
