package dev.roost.operator;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import dev.roost.mission.Site;
import dev.roost.proto.Alert;
import dev.roost.proto.AlertSubject;
import dev.roost.proto.Holding;
import dev.roost.proto.Presence;
import dev.roost.proto.Revision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each order about the floor makes of a mission, and what it refuses. */
class MissionChangeTest {
  private static final long NUMBER = 1000;
  private static final String DEPOT =
      """
      name: depot
      sites:
        Gate: {target: 1, capacity: 2}
        Hall: {target: 3}
        a=b: {target: 4, capacity: 1}
        Dock: {chargers: 1, capacity: 1}
        w1: {waypoint: true}
      links: [[Gate, w1], [w1, Hall], [w1, Dock], [Hall, a=b]]
      """;

  private final List<RobotState> robots = new ArrayList<>();
  private Mission mission = parse(DEPOT);
  private LedgerState ledger = LedgerState.UNKNOWN;
  private Draft draft;

  @Test
  void retargetChangesOnlyTheWeightsThatItNames() {
    retarget("a=b=2,5", "Gate=0");

    assertThat(MissionWriter.write(mission))
        .isEqualTo(
            MissionWriter.write(
                parse(
                    DEPOT.replace("target: 4", "target: 2.5").replace("target: 1", "target: 0"))));
  }

  @ParameterizedTest
  @CsvSource({
    "Gate=50%, 7, 3, 4",
    "Gate=20% Hall=30%, 1.6, 2.4, 4",
    "Gate=50% Hall=1, 5, 1, 4",
    "Gate=25% Hall=75% a=b=0, 2, 6, 0",
    "Gate=10% Hall=10% a=b=20%, 2, 2, 4"
  })
  void aPercentageIsAShareOfTheWhole(String targets, double gate, double hall, double third) {
    retarget(targets.split(" "));

    assertThat(mission.sites()).map(Site::target).containsExactly(gate, hall, third, 0.0, 0.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Gate=33%", "Gate=33% Hall=33% a=b=33%", "Gate=7% Hall=11% a=b=13%"})
  void sharesThatDoNotDivideEvenlyAreStableWhenRepeated(String targets) {
    retarget(targets.split(" "));
    List<Site> once = mission.sites();
    retarget(targets.split(" "));

    assertThat(mission.sites()).isEqualTo(once);
  }

  @Test
  void aBareNumberAmongPercentagesGetsAWarning() {
    mission = parse("{sites: {A: {target: 40%}, B: {target: 60%}}, links: [[A, B]]}");
    retarget("A=30");

    assertThat(draft.warnings()).singleElement().asString().contains("add a % sign");
    assertThat(draft.notes()).containsExactly("A has the target 30, which is 98% of the whole.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Hal=1 | did you mean 'Hall'?
          Hall | write SITE=WEIGHT
          Hall= | is not a number
          Hall=NaN | is not a number
          Hall=-1 | at least 0
          Hall=1e999 | finite
          Hall=1e308 Gate=1e308 | finite
          Hall=1 Hall=2 | two targets
          w1=1 | the waypoint 'w1' can have no target
          Gate=60% Hall=40% | 100% leaves nothing for a=b
          Gate=0 Hall=0% a=b=0 | no site has a target
          """)
  void anUnfitTargetIsRefused(String targets, String message) {
    assertRefused(() -> retarget(targets.split(" ")), message);
  }

  @Test
  void ratesThatWereListedForOneTargetGetNoOther() {
    mission =
        parse(
            "{sites: {A: {target: 1}, B: {target: 1}}, links: [[A, B]],"
                + " law: {type: constant, rates: [[A, B, 1], [B, A, 1]]}}");

    assertRefused(() -> retarget("A=2"), "roost synthesize");
  }

  @Test
  void aLaneIsOpenedFromEitherEndAndOtherOrdersStay() {
    apply(new Closure("w1", Optional.of("Dock"), true));
    apply(new Closure("Gate", Optional.empty(), true));
    apply(new Recall(List.of("r1"), "Hall"));
    assertThat(mission.orders().closedLanes()).containsExactly(new Lane("Dock", "w1"));

    apply(new Closure("Dock", Optional.of("w1"), false));
    assertThat(mission.orders())
        .isEqualTo(new FloorOrders(Set.of("Gate"), Set.of(), Map.of("r1", "Hall"), Map.of()));
  }

  @Test
  void whatRobotsCouldNotFollowIsRefused() {
    close("Gate");
    close("Hall");

    assertRefused(() -> close("a=b"), "every site with a target would be closed");
    assertRefused(() -> apply(new Closure("Gate", Optional.of("Hall"), true)), "has lanes to w1");
    assertRefused(() -> apply(new Recall(List.of("r1"), "Gate")), "'Gate' is closed");
    assertRefused(() -> apply(new Recall(List.of("r1"), "w1")), "only pass the waypoint");
    assertRefused(() -> apply(new Recall(List.of("a\nb"), "Dock")), "control character");
  }

  @Test
  void closuresThatLeaveRobotsWaitingGetWarnings() {
    List.of("r1", "r2", "r3", "r4").forEach(id -> hear(id, "Hall"));
    assertThat(FloorOrderCheck.warnings(mission, swarm())).isEmpty();

    close("Hall");
    assertThat(FloorOrderCheck.warnings(mission, swarm()))
        .satisfiesExactly(
            room -> assertThat(room).contains("has 4 robots", "room for only 3"),
            cut -> assertThat(cut).contains("cut a=b off from Gate and Dock"));

    apply(new Recall(List.of("r1"), "Dock"));
    close("w1");
    close("a=b");
    assertThat(String.join("\n", FloorOrderCheck.warnings(mission, swarm())))
        .contains("has 3 robots", "robots at Hall have no open way", "recalled 'r1' to 'Dock'");
  }

  @Test
  void closingTheOnlyChargersGetsAWarning() {
    mission = parse(DEPOT + "battery: {run_time: 2h, charge_time: 30min}");
    close("Dock");

    assertThat(FloorOrderCheck.warnings(mission, swarm()))
        .singleElement()
        .asString()
        .contains("robots at Gate, Hall and a=b no way to a charger");
  }

  @Test
  void theRoomOfRobotsOutOfServiceGoesToNoTarget() {
    hear("r1", "Hall");
    Presence broken = Presence.newBuilder().setSite("a=b").setOutOfService(true).build();
    robots.add(new RobotState("r2", broken, 0, false));
    assertThat(swarm().targetCounts(mission, 9)).containsExactly(2, 7, 0, 0, 0);

    apply(new Recall(List.of("r1"), "Gate"));
    assertThat(swarm().targetCounts(mission, 8)).containsExactly(1, 7, 0, 0, 0);
  }

  @Test
  void aRobotThatIsNotHeardIsRecalledWithAWarning() {
    hear("rover1", "Hall");
    apply(new Recall(List.of("rover1", "rovre1"), "Dock"));

    assertThat(mission.orders().recalled()).containsOnlyKeys("rover1", "rovre1");
    assertThat(draft.warnings())
        .satisfiesExactly(
            unheard -> assertThat(unheard).contains("'rovre1' was not heard", "mean 'rover1'?"),
            crowded -> assertThat(crowded).contains("2 robots are recalled to 'Dock'"));
  }

  @Test
  void anyIdSurvivesTheMissionFile() {
    List<String> ids = List.of("007", "null", "~", "a: b", "#1", "<<", "1,5", " x", "é/+", "[");
    apply(new Recall(ids, "Dock"));

    assertThat(parse(MissionWriter.write(mission)).orders().recalled()).containsOnlyKeys(ids);
  }

  @Test
  void releasingARobotThatIsNotRecalledMentionsTheOtherKindOfRelease() {
    apply(new Release(List.of("r9")));

    assertThat(draft.notes()).singleElement().asString().contains("r9 is not recalled", "--gone");
  }

  @Test
  void aBrokenRobotThatIsLeftOnCanBeTakenAway() {
    Presence broken = Presence.newBuilder().setSite("Hall").setCanBeTakenAway(true).build();
    robots.add(new RobotState("r7", broken, 0, false));
    apply(new Removal(List.of("r7")));

    assertThat(mission.orders().takenAway()).containsEntry("r7", NUMBER);
  }

  @Test
  void aSoundRobotIsNotTakenAwayAndTheOldestEntriesMakeWay() {
    Map<String, Long> earlier =
        LongStream.rangeClosed(1, Removal.MOST_KEPT).boxed().collect(toMap(n -> "r" + n, n -> n));
    mission =
        mission.toBuilder()
            .orders(new FloorOrders(Set.of(), Set.of(), Map.of("new", "Dock"), earlier))
            .build();
    hear("r7", "Hall");
    assertRefused(() -> apply(new Removal(List.of("new", "r7"))), "'r7' is still heard");

    apply(new Removal(List.of("new", "r1")));
    assertThat(mission.orders().recalled()).isEmpty();
    assertThat(mission.orders().takenAway())
        .hasSize(Removal.MOST_KEPT)
        .containsEntry("new", NUMBER)
        .containsEntry("r1", NUMBER)
        .doesNotContainKey("r2");
  }

  @Test
  void anIdThatTheWholeLedgerLacksIsRefused() {
    ledger = new LedgerState(true, List.of(Holding.newBuilder().setRobot("rover1").build()), 0);
    assertRefused(() -> apply(new Removal(List.of("rovre1"))), "did you mean 'rover1'?");

    apply(new Removal(List.of("rover1")));
    assertThat(draft.notes()).containsExactly("rover1 is off the floor, and its places are free.");
  }

  @Test
  void anUnknownIdOnlyGetsAWarningWhileNoSilentRobotHoldsAnything() {
    ledger = new LedgerState(true, List.of(), 0);
    apply(new Removal(List.of("r7")));

    assertThat(draft.notes()).isEmpty();
    assertThat(draft.warnings()).singleElement().asString().contains("nothing was freed for 'r7'");
  }

  @Test
  void anIdThatCannotBeCheckedIsNotSaidToHaveFreedAnything() {
    apply(new Removal(List.of("rovre1")));

    assertThat(draft.notes()).containsExactly("rovre1 is noted as off the floor.");
    assertThat(draft.warnings()).singleElement().asString().contains("could not be checked");
  }

  @Test
  void aRobotThatOthersAwaitIsKnownWithoutAKeeper() {
    AlertSubject awaited =
        AlertSubject.newBuilder()
            .setAlert(Alert.ALERT_ROOM_UNKNOWN)
            .setSubject("r2, r3 and 4 more")
            .build();
    robots.add(
        new RobotState(
            "r1",
            Presence.newBuilder().setSite("Hall").addAlertSubjects(awaited).build(),
            0,
            false));
    apply(new Removal(List.of("r2", "r3")));

    assertThat(draft.warnings()).isEmpty();
  }

  @Test
  void aPreviewGivesOnlyTheWarningsThatAClosureAdds() {
    assertThat(OrderPreview.ofClosing(mission, swarm(), "w1", Optional.of("Dock")))
        .singleElement()
        .asString()
        .contains("cut Dock off");

    apply(new Closure("w1", Optional.of("Dock"), true));
    assertThat(OrderPreview.ofClosing(mission, swarm(), "Dock", Optional.empty())).isEmpty();
  }

  @Test
  void aDeploymentKeepsTheOrdersWhosePlacesRemain() {
    close("Gate");
    close("a=b");
    apply(new Closure("w1", Optional.of("Dock"), true));
    apply(new Recall(List.of("r1"), "Hall"));
    apply(new Recall(List.of("r2"), "Dock"));
    apply(new Removal(List.of("r3")));

    deploy("{sites: {Gate: {capacity: 1}, Hall: {target: 1}, w1: {}}, links: [[Gate, Hall]]}");
    assertThat(mission.orders())
        .isEqualTo(
            new FloorOrders(Set.of("Gate"), Set.of(), Map.of("r1", "Hall"), Map.of("r3", NUMBER)));
    assertThat(draft.notes())
        .contains(
            "The closure of Gate still stands.",
            "The recall of r2 to Dock has ended, since the map has changed.");
    assertRefused(() -> deploy("{sites: {Gate: {target: 1}}}"), "with the standing closures");
  }

  @Test
  void aDeploymentWarnsOfEachOrderAndRobotWhoseNameHasMoved() {
    String aisles =
        """
        sites:
          Hall: {target: 1, position: [0, 0]}
          %s: {position: [10, 0]}
          %s: {position: [10, 8]}
          Dock: {position: [%s, 0], level: %s}
        links: [[Hall, %1$s], [Hall, %2$s], [Hall, Dock]]
        """;
    mission = parse(aisles.formatted("a1", "a2", 30, "L1"));
    close("a1");
    apply(new Closure("Hall", Optional.of("a1"), true));
    apply(new Recall(List.of("r1"), "Dock"));
    hear("r2", "a2");
    Mission ordered = mission;

    deploy(aisles.formatted("a1", "a2", 30.4, "L1"));
    assertThat(draft.warnings()).isEmpty();

    mission = ordered;
    deploy(aisles.formatted("a2", "a1", 30, "L2"));
    assertThat(draft.notes()).noneMatch(note -> note.contains("still stands"));
    assertThat(draft.warnings())
        .satisfiesExactly(
            place -> assertThat(place).contains("closure of a1", "a1 has moved 8.0 m", "is now a2"),
            lane -> assertThat(lane).contains("the lane Hall - a1", "a1 has moved 8.0 m"),
            recall -> assertThat(recall).contains("recall of r1", "from level L1 to L2"),
            robot -> assertThat(robot).contains("robots stand at", "a2 has moved 8.0 m"));

    mission = ordered;
    deploy(aisles.formatted("b1", "a2", 30, "L1"));
    assertThat(draft.warnings())
        .hasSize(2)
        .allMatch(warning -> warning.contains("the spot that was called a1 is now b1"));
  }

  private void deploy(String text) {
    apply(new Deployment(parse(text), /* force= */ true, new WatchedBrokers(this::swarm)));
  }

  private void close(String place) {
    apply(new Closure(place, Optional.empty(), true));
  }

  private void retarget(String... targets) {
    apply(new Retarget(Stream.of(targets).map(TargetWeight::parse).toList()));
  }

  private void apply(MissionChange change) {
    Revision revision = swarm().revision().orElseThrow();
    draft = new Draft(swarm(), NUMBER, () -> MissionInForce.of(revision));
    mission = change.apply(draft);
  }

  private void hear(String id, String site) {
    robots.add(new RobotState(id, Presence.newBuilder().setSite(site).build(), 0, false));
  }

  private SwarmState swarm() {
    Revision revision =
        Revision.newBuilder().setNumber(NUMBER - 1).setText(MissionWriter.write(mission)).build();
    return new SwarmState(
        List.of(),
        Map.of(),
        robots,
        Optional.of(revision),
        Optional.of(mission),
        Optional.empty(),
        ledger,
        0,
        0);
  }

  private static void assertRefused(Runnable order, String message) {
    assertThatThrownBy(order::run).isInstanceOf(InputException.class).hasMessageContaining(message);
  }

  private static Mission parse(String text) {
    return MissionReader.parse(text, "test", warning -> {});
  }
}
