package dev.roost.core.intent.charge;

import dev.roost.mission.Battery;
import dev.roost.mission.Site;
import dev.roost.proto.Duty;
import dev.roost.proto.Energy;
import dev.roost.proto.Holding;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * When each charger will be free, and whether the robots at work can afford to wait. Each robot
 * works this out for itself from the ledger.
 *
 * <p>A robot should charge late, since every charge costs two trips. But a fleet that started full
 * runs empty together. So the emptiest robot goes as soon as any robot behind it in the queue would
 * otherwise be late.
 */
public final class ChargeQueue {
  /** The part of a battery that is kept in hand above the reserve. */
  private static final double MARGIN = 0.07;

  private static final double SECONDS_TO_CHANGE_ROBOTS = 3;
  private static final int TOO_FULL_PERCENT = 90;

  /** One robot that a site fails to charge may have a fault of its own. */
  private static final int FAILURES_TO_AVOID_A_SITE = 2;

  private final Battery battery;
  private final Collection<Holding> robots;

  /** By site, the seconds until each of its working chargers is free. */
  private final Map<String, PriorityQueue<Double>> freeIn = new LinkedHashMap<>();

  ChargeQueue(Battery battery, List<Site> docks, Collection<Holding> robots) {
    this.battery = battery;
    this.robots = robots;
    for (Site dock : docks) {
      long failures =
          robots.stream()
              .filter(robot -> robot.getEnergy().getFaultyCharger().equals(dock.name()))
              .count();
      long dead =
          boundFor(dock.name()).filter(robot -> robot.getCharger() && robot.getLost()).count();
      long working =
          failures >= FAILURES_TO_AVOID_A_SITE
              ? 0
              : Math.min(dock.chargers() - failures - dead, robots.size() + 1);
      PriorityQueue<Double> chargers =
          new PriorityQueue<>(Collections.nCopies((int) Math.max(0, working), 0.0));
      boundFor(dock.name())
          .filter(robot -> !robot.getLost() && !chargers.isEmpty())
          .sorted(
              Comparator.comparing((Holding robot) -> !robot.getCharger())
                  .thenComparingInt(robot -> robot.getEnergy().getPercent()))
          .forEachOrdered(robot -> serve(chargers, robot.getEnergy()));
      freeIn.put(dock.name(), chargers);
    }
  }

  private Stream<Holding> boundFor(String dock) {
    return robots.stream()
        .filter(robot -> isForCharging(robot.getDuty()) && robot.getGoal().equals(dock));
  }

  public static boolean isForCharging(Duty duty) {
    return duty == Duty.DUTY_GOING_TO_CHARGE
        || duty == Duty.DUTY_WAITING_TO_CHARGE
        || duty == Duty.DUTY_CHARGING;
  }

  /** Gives the robot the first charger that is free, and returns in how many seconds it starts. */
  private double serve(PriorityQueue<Double> chargers, Energy energy) {
    double startsIn = Math.max(chargers.remove(), energy.getWaySeconds());
    double level = energy.getPercent() / 100.0 - startsIn / Math.max(1, energy.getRunSeconds());
    chargers.add(
        startsIn + (1 - Math.max(0, level)) * battery.chargeSeconds() + SECONDS_TO_CHANGE_ROBOTS);
    return startsIn;
  }

  /** Until one more robot could charge at the site; infinite if its chargers do not work. */
  double secondsToWaitAt(String dock) {
    PriorityQueue<Double> chargers = freeIn.get(dock);
    return chargers == null || chargers.isEmpty() ? Double.POSITIVE_INFINITY : chargers.element();
  }

  int chargers() {
    return freeIn.values().stream().mapToInt(PriorityQueue::size).sum();
  }

  /** The robots at work that could go to a charger, the one that can wait least first. */
  static List<Holding> inLine(Battery battery, Collection<Holding> robots) {
    return robots.stream()
        .filter(
            robot ->
                robot.getDuty() == Duty.DUTY_WORK
                    && robot.getEnergy().hasWaySeconds()
                    && !robot.getLost()
                    && !robot.getFixed())
        .sorted(
            Comparator.comparingDouble(
                robot ->
                    secondsLeft(battery, robot.getEnergy()) - robot.getEnergy().getWaySeconds()))
        .toList();
  }

  /** Whether some robot would be late even if the chargers were kept busy from now on. */
  boolean cannotWait() {
    List<Holding> line = inLine(battery, robots);
    PriorityQueue<Double> chargers = new PriorityQueue<>();
    freeIn.values().forEach(chargers::addAll);
    if (chargers.isEmpty()
        || line.isEmpty()
        || line.get(0).getEnergy().getPercent() >= TOO_FULL_PERCENT) {
      return false;
    }
    return line.stream()
        .anyMatch(
            robot -> serve(chargers, robot.getEnergy()) > secondsLeft(battery, robot.getEnergy()));
  }

  /** Half the way is kept in hand too, for queues at doors. */
  private static double secondsLeft(Battery battery, Energy energy) {
    return (energy.getPercent() / 100.0 - battery.reserve() - MARGIN) * energy.getRunSeconds()
        - energy.getWaySeconds() / 2.0;
  }
}
