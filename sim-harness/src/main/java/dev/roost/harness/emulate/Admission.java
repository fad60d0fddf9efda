package dev.roost.harness.emulate;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.census.Terms;
import dev.roost.core.Memory;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import dev.roost.operator.BrokerState;
import dev.roost.operator.RobotState;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Orders;
import java.util.List;

/** Looks at who and what is on the brokers already, before any robot starts. */
final class Admission {
  private Admission() {}

  /** Returns the orders that the robots start with, as a memory without a site. */
  static Memory admit(Venue venue, Script script, Notices notices) {
    Mission mission = venue.mission();
    Memory fresh = Memory.fresh("", MissionWriter.write(mission), !script.joins());
    if (venue.embeddedBroker().isPresent()) {
      venue.watch().awaitConnected();
      return fresh;
    }
    if (script.joins() && !venue.isZoned() && !mission.zoneBrokers().isEmpty()) {
      throw new InputException("a swarm with zones uses their brokers; join it with --zones");
    }
    SwarmState found = venue.watch().survey();
    for (BrokerState broker : found.brokers()) {
      if (!broker.connected()) {
        throw new RunException(broker.problem());
      }
    }
    requireRoom(mission, script, found);
    if (script.joins()) {
      requireSameMission(mission, found);
      return fresh;
    }
    if (found.revision().isPresent() || found.control().isPresent()) {
      notices.warn(
          ("the broker retains orders for a swarm named '%s'. This run overrules them and leaves them"
                  + " in place; keep any real robots of that name switched off meanwhile")
              .formatted(mission.name()));
    }
    return outnumbering(found.publishedOrders(), fresh);
  }

  private static void requireRoom(Mission mission, Script script, SwarmState found) {
    List<String> ids = found.present().stream().map(RobotState::id).toList();
    if (ids.stream().anyMatch(script.part()::owns)) {
      throw new InputException(
          ("another emulation of '%s' is running these robots on the broker; wait for it to end,"
                  + " give each process its own --part, or change the mission's name")
              .formatted(mission.name()));
    }
    boolean foreign =
        script.part().count() > 1 ? !ids.stream().allMatch(Part::isEmulated) : found.isAlive();
    if (foreign && !script.joins()) {
      throw new InputException(
          ("a swarm named '%s' is running on the broker, and an emulation would take it over;"
                  + " change the mission's name, or add emulated robots to that swarm with --join")
              .formatted(mission.name()));
    }
  }

  private static void requireSameMission(Mission mission, SwarmState found) {
    int fingerprint = new Terms(mission, Laws.of(mission)).fingerprint();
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
  private static Memory outnumbering(Orders retained, Memory fresh) {
    return new Memory(
        fresh.site(),
        fresh.revision().toBuilder().setNumber(above(retained.getRevision())).build(),
        fresh.control().toBuilder().setEpoch(above(retained.getEpoch())).build());
  }

  private static long above(long number) {
    return number == 0 ? 0 : number + 1;
  }
}
