package dev.roost.core.floor;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.consensus.LedgerParticipant;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.traffic.Footprint;
import dev.roost.mission.Mission;
import dev.roost.proto.Alert;
import dev.roost.proto.Holding;
import java.util.Arrays;
import java.util.List;

/** Raises the alerts about room. */
final class FloorAlerts {
  /** Time for an election or two. */
  private static final long NO_KEEPER_FOR = 20 * SECOND;

  private final AgentContext context;
  private final LedgerParticipant ledger;
  private final Alerts alerts;

  FloorAlerts(AgentContext context, LedgerParticipant ledger, Alerts alerts) {
    this.context = context;
    this.ledger = ledger;
    this.alerts = alerts;
  }

  void review(long now, Holding own, long waitingSince) {
    boolean noKeeper =
        now - Math.max(ledger.agreedAt(), context.link().heardSince()) > NO_KEEPER_FOR;

    if (noKeeper && now - waitingSince > NO_KEEPER_FOR) {
      alerts.setSubject(
          Alert.ALERT_STUCK,
          own.getGoal(),
          () ->
              "it cannot be cleared for the way to "
                  + own.getGoal()
                  + ", since no keeper is heard; check that the broker's access list has the claim and ledger topics, and look for robots that are silent");
    } else {
      alerts.setSubject(
          Alert.ALERT_STUCK,
          own.getStuck() ? own.getWaitsFor() : "",
          () -> whyStuck(own.getWaitsFor()));
    }
    String awaited = noKeeper ? Alerts.some(ledger.awaitedRobots(now)) : "";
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

  private String whyStuck(String full) {
    Mission mission = context.loaded().mission();
    List<String> holders =
        ledger.holdings().stream()
            .filter(
                robot ->
                    Footprint.of(robot, mission).limits().stream()
                        .anyMatch(limit -> mission.capacities().name(limit).equals(full)))
            .map(Holding::getRobot)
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
