package dev.roost.adapter.drive.nav2;

import static dev.roost.drive.DriveEvent.Condition.BROKEN;
import static dev.roost.drive.DriveEvent.Condition.LOW_BATTERY;
import static dev.roost.drive.DriveReports.route;
import static dev.roost.drive.DriveReports.site;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.linesOf;

import dev.roost.adapter.drive.ScriptedDevice;
import dev.roost.adapter.drive.catalog.DriveCatalog;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Charge;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.DriveReports;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.testkit.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The drive's real program, against a stand-in for rclpy and Nav2. */
@Execution(ExecutionMode.CONCURRENT)
class Nav2DriveTest {
  private static final Site A = site("A", 0, 0);
  private static final Site V = site("v", 4, 0).withTarget(0).withStart(0).withWaypoint(true);
  private static final Site W = site("w", 4, 4).withTarget(0).withStart(0).withWaypoint(true);
  private static final Site B = site("Halle Süd", 0, 4);
  private static final Site TASK = new Site("task", 1, 1);

  @TempDir Path directory;
  private final DriveReports reports = new DriveReports();
  private Drive drive;
  private int requestsSeen;

  @AfterEach
  void clearUp() {
    drive.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"humble", "jazzy", "kilted"})
  void followsARouteDocksAndUndocksBeforeItDrives(String release) throws IOException {
    start(release);
    assertThat(drive.takesRoutes()).isTrue();
    drive.follow(route(1, A, V, W, B));
    int move = 0;
    for (String poses : List.of("4,0 4,4 0,4", "4,4 0,4", "0,4")) {
      expectRequest("/r1/navigate_through_poses " + poses);
      play("reach_next_pose()");
      reports.expect(new Arrived(++move));
    }

    drive.startCharging(B);
    expectRequest("/r1/dock_robot Halle Süd");
    play("finish()", "battery(0.5, 1)");
    reports.awaitCharge(new Charge(0.5, true)::equals);
    drive.stopCharging();
    drive.follow(route(4, B, A));
    expectRequest("/r1/undock_robot");
    play("finish()");
    expectRequest("/r1/navigate_to_pose 0,0");
    play("reach_next_pose()");
    reports.expect(new Arrived(4));
  }

  @ParameterizedTest
  @CsvSource({"jazzy,1", "kilted,4"})
  void robotThatTheServerDoesNotThinkDockedDrivesOff(String release, int batteryStatus)
      throws IOException {
    start(release);
    play("battery(1.0, %s)".formatted(batteryStatus));
    reports.awaitCharge(Charge::charging);
    drive.follow(route(1, A, B));
    expectRequest("/r1/undock_robot");
    expectRequest("/r1/navigate_to_pose 0,4");
    play("reach_next_pose()");
    reports.expect(new Arrived(1));
    drive.follow(route(2, B, A));
    expectRequest("/r1/navigate_to_pose 0,0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"humble", "jazzy"})
  void robotThatIsStuckOnItsDockIsBroken(String release) throws IOException {
    start(release);
    play("set(docked=True)", "battery(1.0, 1)");
    reports.awaitCharge(Charge::charging);
    drive.follow(route(1, A, B));
    expectRequest("/r1/undock_robot");
    play("give_up(905, 'Undocking timed out')");
    reports.expectBreakdown(1, "cannot leave its dock: Undocking timed out (error 905)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(4, 0)", "(3.6, 0.45)"})
  void waypointThatIsPassedBetweenTwoTicksIsNotPlannedBackTo(String nearest) throws IOException {
    start("jazzy");
    drive.follow(route(1, A, V, W, B));
    expectRequest("/r1/navigate_through_poses 4,0 4,4 0,4");
    play("set(place=%s)".formatted(nearest));
    reports.expect(new Arrived(1));
    play("set(place=(4, 1.5))", "replan()");
    expectRequest("/r1/navigate_through_poses 4,4 0,4");
    expectRequest("path 4,4 0,4");
  }

  @Test
  void successAtTheEndOfTheReplacedGoalsPathIsNoArrivalAtTheNewEnd() throws IOException {
    start("jazzy");
    drive.follow(route(1, A, V));
    expectRequest("/r1/navigate_through_poses 4,0");
    drive.follow(route(1, A, V, W, B));
    expectRequest("/r1/navigate_through_poses 4,0 4,4 0,4");
    play("reach_end_of_path()");
    reports.expect(new Arrived(1));
    ScriptedDevice.until(() -> !reports.unread().isEmpty() || requests().size() > 2);
    assertThat(reports.unread()).isEmpty();
    expectRequest("/r1/navigate_through_poses 4,4 0,4");
  }

  @Test
  void routeGrowsAndShrinksWithoutAStop() throws IOException {
    start("jazzy");
    drive.follow(route(1, A, V));
    expectRequest("/r1/navigate_through_poses 4,0");
    drive.follow(route(1, A, V, W, B));
    expectRequest("/r1/navigate_through_poses 4,0 4,4 0,4");
    play("set(place=(3.8, 0))");
    reports.expect(new Arrived(1));
    expectRequest("/r1/navigate_through_poses 4,4 0,4");

    drive.follow(route(1, A, V));
    expectRequest("/r1/navigate_through_poses 4,4");
    play("reach_next_pose()");
    reports.expect(new Located("w"));
  }

  @Test
  void leavesOnceItIsClearTowardItsGoal() throws IOException {
    start("jazzy");
    drive.follow(route(1, A, V, W));
    expectRequest("/r1/navigate_through_poses 4,0 4,4");
    for (String place : List.of("(1.4, 0)", "(-3, 0)")) {
      moveTo(place);
    }
    assertThat(reports.departures()).isEmpty();
    play("set(place=(1.6, 0))");
    reports.awaitDeparture(1);
    play("set(place=(4, 0))");
    reports.expect(new Arrived(1));
    play("set(place=(4, 1.6))");
    reports.awaitDeparture(2);
  }

  @Test
  void endOfAShortenedRouteIsReachedOnlyWhenTheRobotStopsThere() throws IOException {
    start("jazzy");
    drive.follow(route(1, A, V, W));
    expectRequest("/r1/navigate_through_poses 4,0 4,4");
    drive.follow(route(1, A, V));
    expectRequest("/r1/navigate_through_poses 4,0");
    moveTo("(4, 0)");
    play("reach_end_of_path()");
    expectRequest("/r1/navigate_through_poses 4,0");
    assertThat(reports.unread()).isEmpty();
    play("reach_next_pose()");
    reports.expect(new Arrived(1));
  }

  @Test
  void givingUpFreesANarrowLaneOnlyAtItsOrigin() throws IOException {
    start("jazzy");
    drive.useMission(DriveReports.narrowLine(A, B));
    drive.follow(route(1, A, B));
    expectRequest("/r1/navigate_to_pose 0,4");
    play("give_up()");
    reports.expectFailure(1, "no valid path");
    drive.follow(route(2, A, B));
    expectRequest("/r1/navigate_to_pose 0,4");
    play("set(place=(0, 2))", "give_up()");
    reports.expectBreakdown(2, "no valid path");
    play("set(place=(0, 0))");
    reports.expect(new Located("A"));
    reports.awaitReady();
  }

  @Test
  void cancellingAndClosingCancelTheGoal() {
    start("jazzy");
    List<Move> first = route(1, A, V, W);
    drive.follow(first);
    expectRequest("/r1/navigate_through_poses 4,0 4,4");
    drive.cancel(first.get(0));
    drive.follow(route(3, A, B));
    expectRequest("cancel");
    expectRequest("/r1/navigate_to_pose 0,4");
    drive.close();
    expectRequest("cancel");
    assertThat(reports.unread()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"humble,it gave up", "kilted,no valid path (error 208)"})
  void blockedWayFailsTheMoveAndAnInactiveNav2BreaksTheDrive(String release, String reason)
      throws IOException {
    start(release);
    drive.follow(route(1, A, TASK));
    reports.expectFailure(1, "needs a position for task");
    drive.follow(route(2, A, B));
    expectRequest("/r1/navigate_to_pose 0,4");
    play("set(active=False)", "give_up()");
    reports.expectFailure(2, reason);
    drive.follow(route(3, A, B));
    reports.expectBreakdown(3, "rejected the goal");
  }

  @Test
  void reportsItsHealthAndBeingCarried() throws IOException {
    start("jazzy");
    play("set(place=None)");
    reports.awaitHealth(BROKEN, "localize the robot");
    play("battery(15.0, 2)", "set(place=(0.2, 4.1))");
    reports.awaitLocation(B.name());
    reports.expect(new Health(LOW_BATTERY, "15%"));
    play("set(running=False)");
    reports.awaitHealth(BROKEN, "nothing serves /r1/navigate_to_pose");
  }

  /** Nav2 goes on with the goal of a drive that was killed. */
  @Test
  void robotThatIsStillRollingAtTheStartIsLocatedOnlyWhereItStops() throws IOException {
    play("set(rolling_through=[(4, 0), (0, 4)])");
    start("jazzy", B);
  }

  @Test
  void setupWithoutRosIsNamed() {
    open("echo hello");
    reports.awaitHealth(BROKEN, "install Nav2");
  }

  private void start(String release) {
    start(release, A);
  }

  private void start(String release, Site expected) {
    Path standIn = Checkout.path("agent/src/test/python/ros-stand-in");
    open("export PYTHONUTF8=1 ROS_DISTRO=%s PYTHONPATH='%s'".formatted(release, standIn));
    reports.awaitLocation(expected.name());
    reports.awaitReady();
  }

  private void open(String setup) {
    try {
      Files.writeString(directory.resolve("my setup.bash"), setup);
      play();
      Files.createFile(directory.resolve("robot.txt"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Mission mission = Mission.builder().sites(List.of(A, V, W, B, TASK)).build();
    drive = DriveCatalog.open("nav2:namespace=/r1 setup='my setup.bash'", mission, directory);
    drive.start(reports);
  }

  private void play(String... calls) throws IOException {
    Files.write(directory.resolve("world.txt"), List.of(calls), CREATE, APPEND);
  }

  /** Returns once the drive has seen the robot there, which a later report of its battery shows. */
  private void moveTo(String place) throws IOException {
    for (int reading = 0; reading < 2; reading++) {
      double level = 0.9 - 0.1 * reports.charges().size();
      play("set(place=%s)".formatted(place), "battery(%s, 2)".formatted(level));
      reports.awaitCharge(charge -> charge.level() == level);
    }
  }

  private void expectRequest(String request) {
    ScriptedDevice.until(() -> requests().size() > requestsSeen);
    assertThat(requests().get(requestsSeen++)).isEqualTo(request);
  }

  private List<String> requests() {
    return linesOf(directory.resolve("robot.txt").toFile(), UTF_8);
  }
}
