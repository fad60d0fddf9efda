package dev.roost.core.floor.traffic;

import dev.roost.mission.Mission;
import dev.roost.proto.Duty;
import java.util.Comparator;
import java.util.List;

/** The keeper's work at the chargers: each one that is free goes to the emptiest robot there. */
final class ChargerGrants {
  private ChargerGrants() {}

  static void run(long now, Mission mission, List<Traveller> robots) {
    robots.stream()
        .filter(
            robot ->
                robot.holding().getDuty() == Duty.DUTY_WAITING_TO_CHARGE
                    && !robot.holding().getCharger()
                    && !robot.isSilent(now))
        .sorted(Comparator.comparingInt(robot -> robot.holding().getEnergy().getPercent()))
        .forEachOrdered(
            robot -> {
              String dock = robot.holding().getGoal();
              int site = mission.graph().indexOf(dock);
              long taken =
                  robots.stream()
                      .map(Traveller::holding)
                      .filter(other -> other.getCharger() && other.getGoal().equals(dock))
                      .count();
              if (site >= 0 && taken < mission.sites().get(site).chargers()) {
                robot.change(own -> own.setCharger(true));
              }
            });
  }
}
