package dev.roost.harness.agents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.core.Agent;
import dev.roost.core.Journal;
import dev.roost.core.orders.MissionLoader;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.graph.Edge;
import dev.roost.harness.batch.ModelMissions;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.harness.stress.Trial;
import dev.roost.law.Law;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.testkit.Checkout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgentsModelTest {
  /** The paper's example with gain 1 at 5, 20 and 100 s, by SciPy's LSODA. */
  private static final double[][] ODE = {
    {0.1964, 0.2431, 0.1564, 0.3301, 0.0739},
    {0.1500, 0.2465, 0.2102, 0.3419, 0.0513},
    {0.1229, 0.2323, 0.2418, 0.3584, 0.0446}
  };

  @Test
  void aThousandAgentsFollowTheMeanField() {
    Mission mission = ModelMissions.paper(0).robots(1000).law(ModelMissions.quadratic(1)).build();
    AgentsModel model = new AgentsModel(mission, LinkSettings.DEFAULT, Scenario.NONE);
    List<RunResult> runs =
        LongStream.rangeClosed(1, 10)
            .parallel()
            .mapToObj(seed -> new RunSettings(seed, 100, List.of(5.0, 20.0, 100.0)))
            .map(settings -> model.run(settings, RunObserver.NONE))
            .toList();
    for (int time = 0; time < ODE.length; time++) {
      double[] mean = new double[5];
      for (RunResult run : runs) {
        for (int site = 0; site < mean.length; site++) {
          mean[site] += run.samples().get(time)[site] / runs.size();
        }
      }
      assertThat(mean).containsExactly(ODE[time], within(0.02));
    }
    assertThat(runs).allMatch(run -> run.traffic().orElseThrow().deliveriesPerRobotSecond() <= 20);
  }

  @Test
  void oneSeedGivesOneRun() {
    assertThat(outputsOfSeed(7)).isEqualTo(outputsOfSeed(7)).isNotEqualTo(outputsOfSeed(8));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void anAgentRestoredFromASnapshotGoesOnIdentically(long seed) {
    Trial trial = Trial.draw(seed);
    MissionLoader loader = new MissionLoader();
    new AgentsModel(
            trial.mission(), trial.link(), trial.scenario(), id -> new Shadow(loader), loader)
        .run(new RunSettings(seed, 70), RunObserver.NONE);
  }

  @Test
  void soDoesOneThatQueuesAndCharges() {
    Mission mission = MissionReader.read(Checkout.path("examples/warehouse.yaml"), warning -> {});
    Scenario scenario =
        new Scenario(
            List.of(new Scenario.Episode(10, 3, new Fault.Restart(RobotSelection.any(9)))));
    MissionLoader loader = new MissionLoader();
    RunResult result =
        new AgentsModel(mission, LinkSettings.DEFAULT, scenario, id -> new Shadow(loader), loader)
            .run(new RunSettings(1, 150), RunObserver.NONE);

    assertThat(result.floor().orElseThrow().mostCharges()).isPositive();
  }

  /** Keeps a restored copy of the agent in step with it, and restores it anew now and then. */
  private static final class Shadow implements Journal {
    private final MissionLoader loader;
    private Agent copy;
    private int steps;

    Shadow(MissionLoader loader) {
      this.loader = loader;
    }

    @Override
    public void stepped(Agent agent, long now, Input input, List<Output> outputs) {
      if (copy != null) {
        assertThat(copy.step(now, input)).isEqualTo(outputs);
        assertThat(copy.deadlineNanos()).isEqualTo(agent.deadlineNanos());
      }
      if (steps++ % 37 == 0) {
        assertThat(copy == null || copy.snapshot().equals(agent.snapshot())).isTrue();
        copy = Agent.restore(agent.snapshot(), loader);
      }
    }
  }

  @Test
  void aSettledSwarmStaysStillForAnHourAtTwentyPercentLoss() {
    double[] shares = {0.1, 0.2, 0.25, 0.4, 0.05};
    Mission settled = ModelMissions.chain(shares, shares, 0).robots(200).build();
    RunResult hour =
        new AgentsModel(settled, new LinkSettings(0.02, 0.2), Scenario.NONE)
            .run(new RunSettings(1, 3600, List.of(3600.0)), RunObserver.NONE);
    assertThat(hour.endSeconds()).isEqualTo(3600);
    assertThat(hour.moves()).isLessThanOrEqualTo(10);
  }

  @Test
  void aSwarmAtRestHearsLittle() {
    double[] shares = {0.1, 0.2, 0.25, 0.4, 0.05};
    RunResult minute =
        new AgentsModel(
                ModelMissions.chain(shares, shares, 0).build(), LinkSettings.DEFAULT, Scenario.NONE)
            .run(new RunSettings(1, 60, List.of(60.0)), RunObserver.NONE);
    assertThat(minute.traffic().orElseThrow().deliveriesPerRobotSecond()).isBetween(2.0, 5.0);
  }

  /** One robot too many along any of these edges could never come back. */
  @ParameterizedTest
  @CsvSource({"0.02, 0", "0.5, 0.2"})
  void settlesOnGraphsWithNoWayBack(double delaySeconds, double loss) {
    LinkSettings link = new LinkSettings(delaySeconds, loss);
    assertThat(
            LongStream.rangeClosed(1, 15)
                .parallel()
                .filter(
                    seed ->
                        run(downhill(seed), link, Scenario.NONE, seed)
                            .settledAtSeconds()
                            .isEmpty()))
        .isEmpty();
  }

  /** Edges lead only to later sites, and the target is where a random walk took the robots. */
  private static Mission downhill(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Edge> edges =
        IntStream.range(2, 40)
            .mapToObj(i -> new Edge(random.nextInt(i / 2), i / 2, 0))
            .distinct()
            .toList();
    double[] start = new double[20];
    random.ints(200, 0, 10).forEach(site -> start[site]++);
    double[] target = start.clone();
    for (int step = 0; step < 600; step++) {
      Edge edge = edges.get(random.nextInt(edges.size()));
      double moved = Math.min(1, target[edge.from()]);
      target[edge.from()] -= moved;
      target[edge.to()] += moved;
    }
    return ModelMissions.chain(start, target, 0).edges(edges).robots(200).build();
  }

  @Test
  void learnsTheSwarmsSizeAcrossPartsThatNoEdgeJoins() {
    Mission islands =
        ModelMissions.chain(new double[] {6, 0, 4, 0, 0}, new double[] {2, 4, 1, 3, 0}, 0)
            .edges(List.of(new Edge(0, 1, 0), new Edge(2, 3, 0)))
            .robots(10)
            .build();
    assertThat(run(islands, LinkSettings.DEFAULT, Scenario.NONE, 1).finalCounts())
        .containsExactly(2, 4, 1, 3, 0);
  }

  @Test
  void oneRobotCrossesALongEmptyCorridor() {
    RunResult result =
        run(ModelMissions.oneWay(40, 0).robots(1).build(), LinkSettings.DEFAULT, Scenario.NONE, 1);
    assertThat(result.settledAtSeconds()).isPresent();
    assertThat(result.moves()).isEqualTo(39);
  }

  @Test
  void aLateJoinerPicksUpTheMissionTime() {
    Scenario join =
        new Scenario(List.of(new Scenario.Episode(50, 0, new Fault.Join(1, Optional.empty()))));
    Law fromSixty = (edge, view) -> view.missionSeconds() >= 60 ? 100 : 0;
    List<Double> departures = new ArrayList<>();
    RunObserver observer =
        new RunObserver() {
          @Override
          public void departed(double seconds, String robot, int from, int to) {
            if (robot.equals("r11")) {
              departures.add(seconds);
            }
          }
        };
    Mission mission = ModelMissions.paper(5).robots(10).build();
    new AgentsModel(
            mission,
            LinkSettings.DEFAULT,
            join,
            id -> Journal.NONE,
            new MissionLoader(m -> fromSixty))
        .run(new RunSettings(1, 70), observer);
    assertThat(departures.get(0)).isBetween(60.0, 61.5);
  }

  private static RunResult run(Mission mission, LinkSettings link, Scenario scenario, long seed) {
    return new AgentsModel(mission, link, scenario)
        .run(new RunSettings(seed, 600), RunObserver.NONE);
  }

  private static List<Output> outputsOfSeed(long seed) {
    List<Output> all = new ArrayList<>();
    Function<String, Journal> journals = id -> (agent, now, input, outputs) -> all.addAll(outputs);
    new AgentsModel(
            ModelMissions.paper(1).robots(20).build(),
            new LinkSettings(0.1, 0.1),
            Scenario.NONE,
            journals)
        .run(new RunSettings(seed, 20), RunObserver.NONE);
    return all;
  }
}
