package dev.roost.synthesis.schedule;

import dev.roost.InputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finds the constant rates that carry out a plan in exactly one second.
 *
 * <p>Given what flows into a site and when, the share that it ends with falls steadily toward 0 as
 * its total rate grows, so one rate leaves it just what the plan says, if that is above 0. The plan
 * has no cycle, so the sites can be solved one by one, and an empty start needs no mixing stage.
 */
final class PlanRates {
  private static final int FEWEST_STEPS = 1024;
  private static final long MOST_SITE_STEPS = 200_000_000;
  private static final int MOST_STEPS = 1 << 22;

  private final FlowPlan plan;

  /** By site, the sum of its rates out. */
  private final double[] leaveRates;

  private PlanRates(FlowPlan plan) {
    this.plan = plan;
    leaveRates = new double[plan.graph.size()];
  }

  /** The rates by edge. They miss the plan's end by less than the tolerance, summed over sites. */
  static double[] rates(FlowPlan plan, double tolerance) {
    PlanRates steering = new PlanRates(plan);
    int steps = FEWEST_STEPS;
    steering.propagate(steps, steering::solveLeaveRate);
    // A finer grid shows the error of the one that the rates were solved on.
    while (steering.miss(2 * steps) > tolerance / 2) {
      steps *= 4;
      if (steps > MOST_STEPS || (long) steps * plan.senders.length > MOST_SITE_STEPS) {
        throw new InputException(
            "the routes on this map are too many and too long for an accurate schedule; use the"
                + " settle law");
      }
      steering.propagate(steps, steering::solveLeaveRate);
    }
    double[] rates = new double[plan.flows.length];
    for (int site : plan.senders) {
      for (int edge : plan.usedEdgesOut(site)) {
        rates[edge] = steering.leaveRates[site] * plan.flows[edge] / plan.outflow(site);
      }
    }
    return rates;
  }

  private double miss(int steps) {
    double[] reached = propagate(steps, (site, inflow) -> leaveRates[site]);
    return IntStream.range(0, reached.length)
        .mapToDouble(site -> Math.abs(reached[site] - plan.end[site]))
        .sum();
  }

  /** Returns the shares at the end. Each site's rate is chosen once its inflow is known. */
  private double[] propagate(int steps, ToDoubleBiFunction<Integer, double[]> choice) {
    double[] reached = plan.start.clone();
    Map<Integer, double[]> inflows = new HashMap<>();
    for (int site : plan.senders) {
      double[] inflow = inflows.containsKey(site) ? inflows.remove(site) : new double[steps];
      leaveRates[site] = choice.applyAsDouble(site, inflow);
      double[] outflow = new double[steps];
      reached[site] = run(plan.start[site], inflow, leaveRates[site], outflow);
      for (int edge : plan.usedEdgesOut(site)) {
        int next = plan.graph.edge(edge).to();
        double part = plan.flows[edge] / plan.outflow(site);
        if (plan.outflow(next) == 0) {
          reached[next] += part * Arrays.stream(outflow).sum();
        } else {
          double[] onward = inflows.computeIfAbsent(next, unused -> new double[steps]);
          Arrays.setAll(onward, step -> onward[step] + part * outflow[step]);
        }
      }
    }
    return reached;
  }

  private double solveLeaveRate(int site, double[] inflow) {
    double wanted = plan.end[site];
    double[] scratch = new double[inflow.length];
    double low = 0;
    double high = Math.max(1, leaveRates[site]);
    if (run(plan.start[site], inflow, low, scratch) <= wanted) {
      return 0;
    }
    for (; run(plan.start[site], inflow, high, scratch) > wanted; high *= 2) {
      low = high;
    }
    return new BrentSolver(1e-12, 1e-14, 0)
        .solve(500, rate -> run(plan.start[site], inflow, rate, scratch) / wanted - 1, low, high);
  }

  /**
   * Solves ẋ = inflow − rate·x exactly, for an inflow that is steady within each step. Fills in
   * what leaves in each step, and returns the last x.
   */
  private static double run(double start, double[] inflow, double rate, double[] outflow) {
    double decay = rate / inflow.length;
    double stays = StrictMath.exp(-decay);
    double newcomerStays = decay == 0 ? 1 : -StrictMath.expm1(-decay) / decay;
    double share = start;
    for (int step = 0; step < inflow.length; step++) {
      double next = share * stays + inflow[step] * newcomerStays;
      outflow[step] = share + inflow[step] - next;
      share = next;
    }
    return share;
  }
}
