package dev.roost.harness.stress;

import dev.roost.core.plan.EdgeFlow;
import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.harness.stress.RandomMissions.Shape;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** A family of missions that the settle law is measured on, with the medians that it must keep. */
public record SettleCase(
    String name,
    LongFunction<Mission> missions,
    LinkSettings link,
    double mostWaste,
    double mostSeconds) {
  private static final double LIMIT_SECONDS = 3600;
  private static final LinkSettings BAD_LINK = new LinkSettings(0.5, 0.2);

  public static final List<SettleCase> ALL =
      List.of(
          new SettleCase("Paper, 100 robots", seed -> paper(100, 0), LinkSettings.DEFAULT, 1.1, 20),
          new SettleCase(
              "Paper, 1000 robots", seed -> paper(1000, 0), LinkSettings.DEFAULT, 1.1, 30),
          new SettleCase(
              "Paper, 1000 robots, 0.5 s delay, 20% loss",
              seed -> paper(1000, 0), BAD_LINK, 1.5, 300),
          new SettleCase(
              "Paper, 100 robots, 30 s a move",
              seed -> paper(100, 30),
              LinkSettings.DEFAULT,
              1.15,
              200),
          new SettleCase(
              "6×6 grid, 720 robots from one corner",
              seed -> corner(),
              LinkSettings.DEFAULT,
              1.15,
              120),
          new SettleCase(
              "Random graphs, 10 to 60 sites, 10 robots a site",
              seed -> random(seed, sites -> 10 * sites),
              LinkSettings.DEFAULT,
              1.4,
              300),
          new SettleCase(
              "Random graphs, 10 to 60 sites, a robot for 2 sites",
              seed -> random(seed, sites -> sites / 2),
              LinkSettings.DEFAULT,
              1.4,
              300));

  /**
   * How one run went.
   *
   * @param waste moves ÷ the fewest possible
   * @param seconds until it settled; infinite if it did not
   */
  public record Outcome(double waste, double seconds) {}

  public Outcome run(long seed) {
    Mission mission = missions.apply(seed);
    RunResult result =
        new AgentsModel(mission, link, Scenario.NONE)
            .run(new RunSettings(seed, LIMIT_SECONDS), RunObserver.NONE);
    int robots = mission.robots();
    long fewest =
        EdgeFlow.fewestMovesBetween(
                mission.graph(), mission.startCounts(robots), mission.targetCounts(robots))
            .orElseThrow();
    return new Outcome(
        result.moves() == fewest ? 1 : (double) result.moves() / fewest,
        result.settledAtSeconds().orElse(Double.POSITIVE_INFINITY));
  }

  @Override
  public String toString() {
    return name;
  }

  private static Mission paper(int robots, double travelSeconds) {
    List<Site> sites =
        List.of(
            new Site("A", 10, 40),
            new Site("B", 20, 10),
            new Site("C", 25, 5),
            new Site("D", 40, 35),
            new Site("E", 5, 10));
    return on(Shape.CHAIN, sites, robots, travelSeconds);
  }

  private static Mission corner() {
    List<Site> sites =
        IntStream.range(0, 36).mapToObj(i -> new Site("s" + i, 1, i == 0 ? 1 : 0)).toList();
    return on(Shape.GRID, sites, 720, 0);
  }

  private static Mission on(Shape shape, List<Site> sites, int robots, double travelSeconds) {
    return Mission.builder()
        .robots(robots)
        .sites(sites)
        .edges(
            RandomMissions.edges(new SplittableRandom(0), shape, sites.size(), () -> travelSeconds))
        .build();
  }

  private static Mission random(long seed, IntUnaryOperator robotsForSites) {
    SplittableRandom random = new SplittableRandom(seed);
    int sites = random.nextInt(10, 61);
    List<Shape> shapes = List.of(Shape.values());
    Shape shape = shapes.get(Math.floorMod(seed, shapes.size()));
    return RandomMissions.draw(random, shape, sites, robotsForSites.applyAsInt(sites), 0);
  }
}
