package dev.roost.harness.emulate;

import dev.roost.RunException;
import dev.roost.core.step.RobotMemory;
import dev.roost.mission.Mission;
import dev.roost.operator.RobotState;
import dev.roost.operator.SiteState;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Alert;
import dev.roost.proto.Orders;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Forms the swarm: starts this process's robots, and sees when every census knows them all. */
final class SwarmStartup {
  /** More handshakes at once would only make each wait, and some time out. */
  private static final int MAX_CONNECTING = 100;

  private static final double PATIENCE_SECONDS = 60;

  private record Unstarted(String id, String site) {}

  private final Emulation emulation;
  private final Mission mission;
  private final RobotMemory orders;
  private final LocalRobots localRobots;
  private final SwarmWarnings warnings;
  private final List<Unstarted> unstarted = new ArrayList<>();
  private final int ownRobots;
  private long mostHeard;
  private long advancedAtNanos = System.nanoTime();

  SwarmStartup(
      Emulation emulation, RobotMemory orders, LocalRobots localRobots, SwarmWarnings warnings) {
    this.emulation = emulation;
    this.orders = orders;
    this.localRobots = localRobots;
    this.warnings = warnings;
    mission = emulation.brokers().mission();
    int[] counts = mission.startCounts(mission.robots());
    int index = 0;
    for (int site = 0; site < counts.length; site++) {
      for (int i = 0; i < counts[site]; i++, index++) {
        if (emulation.plan().part().owns(index)) {
          unstarted.add(new Unstarted(ProcessShare.idOf(index), mission.graph().name(site)));
        }
      }
    }
    // Site by site, the first robots would adopt all the others, only to hand them over again.
    Collections.shuffle(unstarted, new Random(0));
    ownRobots = unstarted.size();
  }

  String describe() {
    String start =
        "starting %d robots on %s"
            .formatted(ownRobots, String.join(", ", emulation.brokers().urls()));
    return ownRobots < mission.robots()
        ? start + ", and waiting for the other parts' " + (mission.robots() - ownRobots)
        : start;
  }

  /**
   * Starts some more robots, and returns whether the swarm has formed.
   *
   * @param robots how many there truly are by now, with those of other processes
   */
  boolean advance(SwarmState state, int robots) {
    for (long n = localRobots.unconnected(); n < MAX_CONNECTING && !unstarted.isEmpty(); n++) {
      Unstarted robot = unstarted.remove(unstarted.size() - 1);
      localRobots.start(robot.id(), robot.site(), orders);
    }
    List<String> ids = state.present().stream().map(RobotState::id).toList();
    long heard = ids.stream().filter(emulation.plan().part()::owns).count();
    boolean partsMissing = ids.stream().filter(ProcessShare::isEmulated).count() < mission.robots();
    if (heard > mostHeard || (heard == ownRobots && partsMissing)) {
      mostHeard = heard;
      advancedAtNanos = System.nanoTime();
    }
    // News of the swarm's size crosses about one site a second.
    double patienceSeconds = PATIENCE_SECONDS + mission.withoutWaypoints().graph().size();
    boolean stuck = (System.nanoTime() - advancedAtNanos) / 1e9 > patienceSeconds;
    if (heard < ownRobots) {
      if (stuck || (heard == 0 && warnings.hasSeen(Alert.ALERT_UNHEARD))) {
        throw unheard(heard);
      }
      return false;
    }
    if (stuck) {
      emulation
          .userMessages()
          .warn("the censuses do not agree on the swarm's size; starting anyway");
    }
    return stuck || isReleased(state) || (!partsMissing && allKnow(state, robots));
  }

  /** By another part, or by an operator. */
  boolean isReleased(SwarmState state) {
    Orders now = state.orders();
    return !emulation.plan().joins()
        && now.getEpoch() > orders.control().getEpoch()
        && !now.getPaused();
  }

  private boolean allKnow(SwarmState state, int robots) {
    for (String name : mission.withoutWaypoints().graph().sites()) {
      SiteState site = state.sites().get(name);
      if (site == null || !site.isFresh() || site.census().getSwarmSize() != robots) {
        return false;
      }
    }
    return true;
  }

  private RunException unheard(long heard) {
    String fix =
        localRobots.unconnected() > 0
            ? "check the broker, and its limits on connections and open files (ulimit -n)"
            : "the broker's access list must let this login write for the ids sim-1, sim-2 and so on";
    return new RunException("only %d of %d robots were heard; %s".formatted(heard, ownRobots, fix));
  }
}
