package dev.roost.benchmarks;

import static dev.roost.benchmarks.Results.figure;

import dev.roost.core.plan.LowerBounds;
import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.agents.SwarmProbe;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.batch.Spread;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** Travel, finish and message load of the settle law on maps of real size. */
record FloorsSection() implements Section {
  private static final int SEEDS = 9;
  private static final double LIMIT_SECONDS = 7200;
  private static final LinkSettings BAD_LINK = new LinkSettings(0.2, 0.1);

  @Override
  public void measure(Results results) {
    measure("City of 50 stations, 140 robots", Floors.city(50, 140), results);
    measure(
        "Hall of 40 sites and 5585 waypoints, 400 robots", Floors.hall(75, 40, 400, 75), results);
    measure(
        "Grid of 1024 cells, 128 robots on cells of their own",
        Floors.oneToACell(32, 128),
        results);
    measureWaypoints(results);
  }

  private static void measure(String name, Mission floor, Results results) {
    LowerBounds bounds = LowerBounds.of(floor).orElseThrow();
    double leastFinish = bounds.finishSeconds().orElseThrow();
    List<RunResult> clean = runs(floor, LinkSettings.DEFAULT);
    List<RunResult> lossy = runs(floor, BAD_LINK);
    results.atMost(
        name + ": travel ÷ least",
        median(clean, RunResult::travelSeconds) / bounds.travelSeconds(),
        1.05,
        "");
    results.atMost(
        "Finish, where the least is " + figure(leastFinish) + " s",
        finish(clean),
        1.5 * leastFinish + 10,
        " s");
    results.atMost("Deliveries per robot", median(clean, FloorsSection::deliveries), 25, "/s");
    results.atMost(
        "Travel ÷ least, with delay and loss",
        median(lossy, RunResult::travelSeconds) / bounds.travelSeconds(),
        1.1,
        "");
    results.atMost("Finish, with delay and loss", finish(lossy), 2 * leastFinish + 30, " s");
  }

  private static void measureWaypoints(Results results) {
    double few =
        median(runs(Floors.hall(10, 10, 20, 100), LinkSettings.DEFAULT), FloorsSection::deliveries);
    Mission large = Floors.hall(100, 10, 20, 100);
    double many = median(runs(large, LinkSettings.DEFAULT), FloorsSection::deliveries);
    results.check(
        "20 robots on 10 sites: deliveries with 100 and 10,000 places",
        figure(few) + "/s and " + figure(many) + "/s",
        "within 20%",
        Math.abs(many / few - 1) <= 0.2);
    double began = Machine.wallSeconds();
    try (VirtualSwarm swarm =
        new AgentsModel(large, LinkSettings.DEFAULT, Scenario.NONE)
            .swarm(new RunSettings(1, LIMIT_SECONDS), RunObserver.NONE, SwarmProbe.NONE)) {
      swarm.formAndRelease();
      int most = 0;
      while (swarm.truth().settledAtSeconds().isEmpty() && swarm.seconds() < LIMIT_SECONDS) {
        swarm.advance(LIMIT_SECONDS);
        most = Math.max(most, swarm.mostSubscriptions());
      }
      results.atMost("The most subscriptions of a robot", most, 50, "");
      results.atLeast(
          "Speed with 10,000 places",
          swarm.seconds() / (Machine.wallSeconds() - began),
          50,
          "× real time");
    }
  }

  static List<RunResult> runs(Mission floor, LinkSettings link) {
    AgentsModel model = new AgentsModel(floor, link, Scenario.NONE);
    return LongStream.rangeClosed(1, SEEDS)
        .parallel()
        .mapToObj(seed -> model.run(new RunSettings(seed, LIMIT_SECONDS), RunObserver.NONE))
        .toList();
  }

  /** Infinite unless every run has settled. */
  static double finish(List<RunResult> runs) {
    Spread seconds =
        Spread.of(
            runs.stream()
                .mapToDouble(run -> run.settledAtSeconds().orElse(Double.POSITIVE_INFINITY)));
    return Double.isFinite(seconds.most()) ? seconds.median() : seconds.most();
  }

  private static double deliveries(RunResult run) {
    return run.traffic().orElseThrow().deliveriesPerRobotSecond();
  }

  private static double median(List<RunResult> runs, ToDoubleFunction<RunResult> figure) {
    return Spread.of(runs.stream().mapToDouble(figure)).median();
  }
}
