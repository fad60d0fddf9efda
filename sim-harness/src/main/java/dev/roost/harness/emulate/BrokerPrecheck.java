package dev.roost.harness.emulate;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.step.RobotMemory;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import dev.roost.operator.BrokerState;
import dev.roost.operator.RobotState;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Orders;
import java.util.List;

/** Looks at who and what is on the brokers already, before any robot starts. */
final class BrokerPrecheck {
  private BrokerPrecheck() {}

  /** Returns the orders that the robots start with, as a memory without a site. */
  static RobotMemory admit(Brokers brokers, EmulationPlan plan, UserMessages userMessages) {
    Mission mission = brokers.mission();
    RobotMemory fresh = RobotMemory.fresh("", MissionWriter.write(mission), !plan.joins());
    if (brokers.embeddedBroker().isPresent()) {
      brokers.watch().awaitConnected();
      return fresh;
    }
    if (plan.joins() && !brokers.isZoned() && !mission.zoneBrokers().isEmpty()) {
      throw new InputException("a swarm with zones uses their brokers; join it with --zones");
    }
    SwarmState found = brokers.watch().survey();
    for (BrokerState broker : found.brokers()) {
      if (!broker.connected()) {
        throw new RunException(broker.problem());
      }
    }
    requireRoom(mission, plan, found);
    if (plan.joins()) {
      requireSameMission(mission, found);
      return fresh;
    }
    if (found.revision().isPresent() || found.control().isPresent()) {
      userMessages.warn(
          ("the broker retains orders for a swarm named '%s'. This run overrules them and leaves them"
                  + " in place; keep any real robots of that name switched off meanwhile")
              .formatted(mission.name()));
    }
    return outnumbering(found.publishedOrders(), fresh);
  }

  private static void requireRoom(Mission mission, EmulationPlan plan, SwarmState found) {
    List<String> ids = found.present().stream().map(RobotState::id).toList();
    if (ids.stream().anyMatch(plan.part()::owns)) {
      throw new InputException(
          ("another emulation of '%s' is running these robots on the broker; wait for it to end,"
                  + " give each process its own --part, or change the mission's name")
              .formatted(mission.name()));
    }
    boolean foreign =
        plan.part().count() > 1
            ? !ids.stream().allMatch(ProcessShare::isEmulated)
            : found.isAlive();
    if (foreign && !plan.joins()) {
      throw new InputException(
          ("a swarm named '%s' is running on the broker, and an emulation would take it over;"
                  + " change the mission's name, or add emulated robots to that swarm with --join")
              .formatted(mission.name()));
    }
  }

  private static void requireSameMission(Mission mission, SwarmState found) {
    int fingerprint = new LoadedMission(mission, Laws.of(mission)).fingerprint();
    // A deployed revision replaces the file on each guest, so then only the sites must agree.
    boolean differs =
        found.orders().getRevision() == 0
            ? found.sites().values().stream()
                .anyMatch(site -> site.census().getFingerprint() != fingerprint)
            : !found.mission().orElse(mission).graph().sites().equals(mission.graph().sites());
    if (differs) {
      throw new InputException(
          "the running swarm has another mission than this file; join with the file that it runs");
    }
  }

  /** Higher numbers make robots ignore what is retained, with no need to erase it. */
  private static RobotMemory outnumbering(Orders retained, RobotMemory fresh) {
    return new RobotMemory(
        fresh.site(),
        fresh.revision().toBuilder().setNumber(above(retained.getRevision())).build(),
        fresh.control().toBuilder().setEpoch(above(retained.getEpoch())).build());
  }

  private static long above(long number) {
    return number == 0 ? 0 : number + 1;
  }
}
