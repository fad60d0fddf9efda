package dev.roost.operator;

import dev.roost.core.floor.traffic.Footprint;
import dev.roost.mission.Mission;
import dev.roost.proto.Holding;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A robot that is not heard, and keeps others out of a place until it is back or released.
 *
 * @param way the place where it last stood, and those that it may have gone on to
 * @param holds the places, lanes and shared capacities of which it takes a unit
 * @param charger the site at which it has a charger
 * @param waiting the robots that wait for what it holds
 */
public record SilentHolder(
    String id,
    List<String> way,
    List<String> holds,
    Optional<String> charger,
    List<String> waiting) {

  /** Those for which the most robots wait come first. */
  public static List<SilentHolder> all(SwarmState swarm, Mission mission) {
    return swarm.silentHoldings(mission).stream()
        .map(holding -> of(holding, swarm, mission))
        .filter(holder -> !holder.holds().isEmpty() || holder.charger().isPresent())
        .sorted(Comparator.comparingInt(holder -> -holder.waiting().size()))
        .toList();
  }

  /** All that it holds, in words. */
  public List<String> everything() {
    return Stream.concat(holds.stream(), charger.map(site -> "a charger at " + site).stream())
        .toList();
  }

  private static SilentHolder of(Holding holding, SwarmState swarm, Mission mission) {
    List<String> holds =
        Footprint.of(holding, mission).limits().stream().map(mission.capacities()::name).toList();
    return new SilentHolder(
        holding.getRobot(),
        List.copyOf(holding.getWayList()),
        holds,
        Optional.of(holding.getGoal()).filter(unused -> holding.getCharger()),
        swarm.present().stream()
            .filter(robot -> robot.waitsFor().filter(holds::contains).isPresent())
            .map(RobotState::id)
            .toList());
  }
}
