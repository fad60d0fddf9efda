package dev.roost.synthesis.schedule;

import static java.math.RoundingMode.CEILING;

import dev.roost.InputException;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A schedule under which the mean field passes each waypoint, and is within 1e-4 of the target at
 * {@code arrivalSeconds}, in the fewest moves.
 */
public record ScheduleDesign(LawSpec.Schedule law, double arrivalSeconds) {
  /** For each stage of all legs together. Later legs never enlarge an earlier one's error. */
  private static final double TOLERANCE = 1e-5;

  /**
   * Designs for the mission's start.
   *
   * @param arrivalSeconds if empty, as soon as the cap allows, which must then be finite
   * @throws InputException if the edges or the cap do not allow it
   */
  public static ScheduleDesign of(
      Mission mission,
      List<IntermediateTarget> waypoints,
      OptionalDouble arrivalSeconds,
      double maxRate) {
    Builder builder = new Builder(mission, maxRate, TOLERANCE / (waypoints.size() + 1));
    for (IntermediateTarget waypoint :
        waypoints.stream()
            .sorted(Comparator.comparingDouble(IntermediateTarget::seconds))
            .toList()) {
      builder.addLeg(
          waypoint.weights().stream().mapToDouble(Double::doubleValue).toArray(),
          OptionalDouble.of(waypoint.seconds()),
          false);
    }
    builder.addLeg(mission.targetShares(), arrivalSeconds, true);
    return new ScheduleDesign(new LawSpec.Schedule(builder.phases, maxRate), builder.nowSeconds);
  }

  private static final class Builder {
    final List<LawSpec.Phase> phases = new ArrayList<>();
    double nowSeconds;

    private final SiteGraph graph;
    private final double maxRate;
    private final double tolerance;
    private double[] shares;

    Builder(Mission mission, double maxRate, double tolerance) {
      graph = mission.graph();
      shares = mission.startShares();
      this.maxRate = maxRate;
      this.tolerance = tolerance;
    }

    /** Both stages run at one peak rate, which is as low as the time allows. */
    void addLeg(double[] weights, OptionalDouble chosenSeconds, boolean isLast) {
      String goal = isLast ? "the target" : "the waypoint at " + plain(chosenSeconds.orElse(0));
      if (chosenSeconds.isPresent() && !(chosenSeconds.getAsDouble() > nowSeconds)) {
        throw new InputException(
            "%s must come later than %s; give the waypoints and the arrival rising times"
                .formatted(goal, plain(nowSeconds)));
      }
      DrainStage drain = new DrainStage(FlowPlan.between(graph, shares, weights, goal));
      double[] steering = PlanRates.rates(drain.firstStage(), tolerance);
      // The seconds that each stage would take at a peak rate of 1.
      double steeringWork = Arrays.stream(steering).max().orElse(0);
      double work = steeringWork + drain.seconds(tolerance);
      double soonestSeconds = nowSeconds + work / maxRate;
      double endSeconds = chosenSeconds.orElse(work == 0 ? nowSeconds : roundUp(soonestSeconds));
      if (endSeconds < soonestSeconds) {
        throw tooSoon(goal, soonestSeconds, work / (endSeconds - nowSeconds));
      }
      double peakRate = work == 0 ? Math.min(1, maxRate) : work / (endSeconds - nowSeconds);
      if (steeringWork > 0) {
        double switchSeconds =
            steeringWork == work ? endSeconds : nowSeconds + steeringWork / peakRate;
        addPhase(switchSeconds, steering, peakRate / steeringWork);
      }
      addPhase(isLast ? Double.POSITIVE_INFINITY : endSeconds, drain.rates(), peakRate);
      shares = weights;
      nowSeconds = endSeconds;
    }

    private void addPhase(double untilSeconds, double[] rates, double factor) {
      List<LawSpec.EdgeRate> listed =
          IntStream.range(0, rates.length)
              .filter(e -> rates[e] > 0)
              .mapToObj(
                  e ->
                      new LawSpec.EdgeRate(
                          graph.edge(e).from(),
                          graph.edge(e).to(),
                          Math.min(maxRate, factor * rates[e])))
              .toList();
      double fromSeconds = phases.isEmpty() ? 0 : phases.get(phases.size() - 1).untilSeconds();
      boolean idlesForEver = listed.isEmpty() && Double.isInfinite(untilSeconds);
      if (untilSeconds > fromSeconds && !idlesForEver) {
        phases.add(new LawSpec.Phase(untilSeconds, listed));
      }
    }

    private InputException tooSoon(String goal, double soonestSeconds, double neededRate) {
      return new InputException(
          ("with rates of at most %s/s, the schedule cannot reach %s before %s; allow that much"
                  + " time, or pass --max-rate %s")
              .formatted(
                  digits(maxRate),
                  goal,
                  plain(roundUp(soonestSeconds)),
                  digits(roundUp(neededRate))));
    }

    /** To three digits, which a person can type again. */
    private static double roundUp(double value) {
      return new BigDecimal(value).round(new MathContext(3, CEILING)).doubleValue();
    }

    private static String plain(double seconds) {
      return digits(seconds) + " s";
    }

    private static String digits(double value) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
  }
}
