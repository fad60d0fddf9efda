package dev.roost.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.core.Journal;
import dev.roost.core.orders.MissionLoader;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.drive.DriveEvent;
import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.FleetOptions;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.batch.ModelMissions;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.released.EarlierRelease;
import dev.roost.law.Law;
import dev.roost.law.LocalView;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Presence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StressTest {
  private static final FleetOptions FIRST_RELEASE =
      new FleetOptions(
          Map.of(EarlierRelease.FIRST, 1.0), Optional.of(EarlierRelease.FIRST), false, false);
  private static final Mission MISSION = ModelMissions.paper(0).robots(20).build();

  @Test
  void aFixedBatchIsClean() {
    List<String> failures =
        LongStream.rangeClosed(1, 200)
            .parallel()
            .mapToObj(seed -> Stress.run(Trial.draw(seed)).map(v -> "seed " + seed + " " + v))
            .flatMap(Optional::stream)
            .toList();
    assertThat(failures).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.roost.harness.stress.Regressions#names")
  void rareCasesAreClean(String name) {
    assertThat(Stress.run(Regressions.read(name))).isEmpty();
  }

  @Test
  void catchesALawThatNeverMoves() {
    assertThat(withLaw((edge, view) -> 0)).contains("settling: the counts are [8, 2, 1, 7, 2]");
  }

  @Test
  void catchesALawThatWakesUpAgain() {
    Mission placed =
        ModelMissions.chain(new double[] {1, 1}, new double[] {1, 1}, 0).robots(6).build();
    Law restless = (edge, view) -> view.missionSeconds() > 83 ? 1 : 0;
    assertThat(withLaw(placed, restless)).contains("stillness:");
  }

  @Test
  void catchesARobotThatIsMisledAboutWhereItStands() {
    Input carried = new Input.Drove(new DriveEvent.Located("S0"));
    assertThat(whispering(input -> input instanceof Input.Tick ? Stream.of(carried) : Stream.of()))
        .contains("edges:");
  }

  @Test
  void catchesAMoveOnACensusThatNeverCame() {
    Checker deaf =
        new Checker() {
          private final Checker freshness = new FreshnessChecker(3.5, false);

          @Override
          public void delivered(double seconds, String robot, Input.Received message) {
            if (seconds < 2) {
              freshness.delivered(seconds, robot, message);
            }
          }

          @Override
          public void decided(double seconds, String robot, String site, Output.Go go) {
            freshness.decided(seconds, robot, site, go);
          }
        };
    assertThat(
            Stress.run(
                new AgentsModel(MISSION, LinkSettings.DEFAULT, Scenario.NONE), 1, List.of(deaf)))
        .hasValueSatisfying(violation -> assertThat(violation).contains("freshness:"));
  }

  @Test
  void catchesAGhostInTheCensus() {
    AgentsModel haunted =
        new AgentsModel(
            MISSION,
            LinkSettings.DEFAULT,
            Scenario.NONE,
            whisperers(input -> ghosts(input, 1, "S4")));
    assertThat(Stress.run(haunted, 1, List.of(new CensusChecker(MISSION.graph()))))
        .hasValueSatisfying(violation -> assertThat(violation).contains("census:"));
  }

  @Test
  void catchesARobotThatMovesAfterAPause() {
    Checker checker = new PauseChecker();
    checker.saved(1, "r1", RobotMemory.fresh("S0", "", true));

    assertThatThrownBy(() -> checker.decided(2, "r1", "S0", null)).hasMessageContaining("pause:");
  }

  @Test
  void catchesALawThatWandersBeforeItSettles() {
    MissionLoader wandering =
        new MissionLoader(
            mission ->
                new Law() {
                  @Override
                  public double rate(int edge, LocalView view) {
                    return view.missionSeconds() < 5 ? 1 : view.invitation(edge);
                  }

                  @Override
                  public Reach reach() {
                    return Reach.ROUTES;
                  }
                });
    AgentsModel model =
        new AgentsModel(
            MISSION, LinkSettings.DEFAULT, Scenario.NONE, id -> Journal.NONE, wandering);

    assertThat(Stress.run(model, 1, List.of(new WasteChecker(trialOf(MISSION, Scenario.NONE)))))
        .get()
        .asString()
        .contains("waste:");
  }

  @Test
  void catchesTheFirstReleaseFillingADeadSpot() {
    Scenario scenario =
        new Scenario(List.of(new Scenario.Episode(30, 200, new Fault.DeadSpot("S3"))));
    Trial trial = trialOf(MISSION, scenario);
    AgentsModel model = trial.model().withFleet(FIRST_RELEASE);

    assertThat(Stress.run(model, 1, List.of(new DeadSpotChecker(trial))))
        .get()
        .asString()
        .contains("dead spots:");
  }

  @Test
  void catchesTheFirstReleaseMovingInAShortOutage() {
    Scenario scenario =
        new Scenario(List.of(new Scenario.Episode(30, 30, new Fault.DeadSpot("S3"))));
    AgentsModel model = trialOf(MISSION, scenario).model().withFleet(FIRST_RELEASE);

    assertThat(Stress.run(model, 1, List.of(new OutageChecker(scenario))))
        .get()
        .asString()
        .contains("outages:");
  }

  private static final String DOOR =
      """
      robots: 6
      sites: {A: {start: 1, chargers: 2}, B: {target: 1}}
      links: [{from: A, to: B, travel_time: 10, capacity: 1}]
      """;

  private static String withBodies(String text, Scenario.Episode episode) {
    Mission mission = MissionReader.parse(text, "test", warning -> {});
    Scenario scenario = new Scenario(List.of(episode));
    return Stress.run(
            new Trial(
                1,
                mission,
                FleetOptions.DEFAULT,
                LinkSettings.DEFAULT,
                scenario,
                RandomFaults.Theme.BODIES))
        .orElse("clean");
  }

  @Test
  void catchesRobotsThatDoNotKnowOfADoor() {
    // A revision with other sites changes what the robots believe, but not the floor.
    Fault forgetful = new Fault.Revise("{sites: {B: {target: 1}, A: {}}, links: [[A, B, 10]]}");

    assertThat(withBodies(DOOR, new Scenario.Episode(5, 0, forgetful)))
        .contains("capacity:", "A - B, which was full");
  }

  @Test
  void catchesASwarmThatWaitsForEver() {
    Fault mostCrash = new Fault.Crash(RobotSelection.any(4), true);

    assertThat(withBodies(DOOR, new Scenario.Episode(0.1, 0, mostCrash))).contains("deadlock:");
  }

  @Test
  void catchesAnEmptyBattery() {
    String mission = DOOR + "battery: {run_time: 200, charge_time: 10}";

    assertThat(withBodies(mission, new Scenario.Episode(0, 300, new Fault.DeadCharger("A"))))
        .contains("stranding:");
  }

  private static Trial trialOf(Mission mission, Scenario scenario) {
    return new Trial(
        1,
        mission,
        FleetOptions.DEFAULT,
        LinkSettings.DEFAULT,
        scenario,
        RandomFaults.Theme.OUTAGES);
  }

  @Test
  void catchesStateThatHasSwollen() {
    assertThat(whispering(input -> ghosts(input, 400, "elsewhere"))).contains("bounds:");
  }

  /** Presences of robots that do not exist, on the heels of each real one at the last site. */
  private static Stream<Input> ghosts(Input input, int count, String site) {
    if (!(input instanceof Input.Received heard && heard.message().hasPresence())
        || !heard.topic().site().equals("S4")) {
      return Stream.of();
    }
    Presence real = heard.message().getPresence();
    Presence ghost =
        real.toBuilder().setBoot(~real.getBoot()).setSite(site).setReady(false).build();
    return LongStream.range(0, count)
        .mapToObj(i -> new Input.Received(Topic.presence("S4", "ghost" + i), Wire.wrap(ghost)));
  }

  private static String withLaw(Law law) {
    return withLaw(MISSION, law);
  }

  private static String withLaw(Mission mission, Law law) {
    AgentsModel model =
        new AgentsModel(
            mission,
            LinkSettings.DEFAULT,
            Scenario.NONE,
            id -> Journal.NONE,
            new MissionLoader(any -> law));
    return Stress.run(model, 1, List.of(new SettlingChecker(), new StillnessChecker()))
        .orElse("clean");
  }

  private static String whispering(Function<Input, Stream<Input>> whispers) {
    return run(MISSION, whisperers(whispers), new MissionLoader());
  }

  /** Slips agents inputs that the world knows nothing of. What they answer is lost. */
  private static Function<String, Journal> whisperers(Function<Input, Stream<Input>> whispers) {
    return id ->
        (agent, now, input, outputs) ->
            whispers.apply(input).forEach(whisper -> agent.step(now, whisper));
  }

  private static String run(
      Mission mission, Function<String, Journal> journals, MissionLoader loader) {
    AgentsModel model =
        new AgentsModel(mission, LinkSettings.DEFAULT, Scenario.NONE, journals, loader);
    return Stress.run(model, 1, Stress.checkers(trialOf(mission, Scenario.NONE))).orElse("clean");
  }
}
