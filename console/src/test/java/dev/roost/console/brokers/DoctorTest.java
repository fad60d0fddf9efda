package dev.roost.console.brokers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.console.operate.RoostCli;
import dev.roost.console.operate.TwoSiteMission;
import dev.roost.robot.AgentCommand;
import dev.roost.robot.Robot;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.Ports;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class DoctorTest {
  private static final String URL = "mqtts://127.0.0.1:" + Ports.free();
  private static final String EXAMPLE_DRIVE =
      "--drive=process:python3 '" + Checkout.path("examples/process-drive/drive.py") + "'";

  @TempDir private static Path folder;
  private static Path mission;
  private static Provisioned fleet;
  private static ChildProcess broker;

  @BeforeAll
  static void provision() {
    mission = TwoSiteMission.mission(folder, 1, 0);
    fleet = new Provisioned(folder.resolve("fleet"));
    RoostCli.succeed("provision", mission, "-o", fleet.root(), "--broker", URL, "--ids=r1,r2");
    broker = fleet.startBroker("main");
  }

  @AfterAll
  static void stop() {
    broker.close();
  }

  @Test
  void aSoundRobotPassesEveryCheckWithOnlyTheRobotsProgram(@TempDir Path disk) {
    try (ChildProcess doctor =
        ChildProcess.start(
            ChildProcess.java(
                AgentCommand.class.getName(),
                "doctor",
                config("r1"),
                EXAMPLE_DRIVE,
                "--state-dir=" + disk.resolve("not/yet")))) {
      assertThat(doctor.awaitExit()).as("%s", doctor).isZero();
      assertThat(checks(doctor.stdout(), "ok"))
          .contains("address", "TLS", "login", "access list", "retained", "drive", "disk");
      assertThat(doctor.stdout()).containsPattern("round trip +[0-9.]+ ms");
    }
    assertThat(disk).isEmptyDirectory();
  }

  @Test
  void anOperatorIsToldFromAnObserver() {
    assertThat(RoostCli.succeed("doctor", mission, "--login", fleet.folderOf("operator")).out())
        .contains("may give orders");
    assertThat(RoostCli.succeed("doctor", mission, "--login", fleet.folderOf("observer")).out())
        .doesNotContain("may give orders");
  }

  @Test
  void eachFailureToConnectIsPutDownToItsStep() {
    assertFails("address", "check that it runs", "--broker=mqtts://127.0.0.1:" + Ports.free());
    assertFails("TLS", "--ca-file", "--broker", URL);
    assertFails("protocol", "write mqtts://", "--broker", URL.replace("mqtts", "mqtt"));
    Path otherPassword = fleet.folderOf("r1").resolve("password");
    assertFails("login", "the password", config("r2"), "--password-file", otherPassword);
  }

  @Test
  void anIdThatIsNotTheLoginsFailsTheAccessList() {
    assertFails("access list", "must be the user name", config("r2"), "--id=other");
  }

  @Test
  void aDriveAndADiskThatCannotBeUsedFail() {
    RoostCli run =
        RoostCli.run(
            "doctor",
            config("r2"),
            "--drive=serial:" + folder.resolve("no-such-port"),
            "--log-dir=" + mission.resolve("log"));

    assertThat(checks(run.out(), "FAILED")).containsExactly("drive", "disk");
    assertThat(run.out()).contains("no-such-port", "check log_dir");
  }

  @Test
  void aBrokersLimitsAreFound(@TempDir Path own) {
    try (Mosquitto forgetful = Mosquitto.startWith("retain_available false\n");
        Mosquitto small = Mosquitto.startWith("message_size_limit 50\n");
        Mosquitto refusing = Mosquitto.refusing("roost/pair/+/+/+", own)) {
      assertFails("retained", "retain_available", mission, "--broker", forgetful.url());
      assertFails("size", "max_packet_size", mission, "--id=r", "--broker", small.url());
      assertFails("subscribing", "roost/pair/+/+/+", mission, "--broker", refusing.url());
      assertThat(RoostCli.fail("status", mission, "--broker", refusing.url()))
          .contains("refused a subscription");
    }
  }

  @Test
  void theDriveOfARunningAgentIsLeftAlone(@TempDir Path own) {
    Path touched = own.resolve("touched");
    try (Mosquitto open = Mosquitto.start();
        Robot unused = Robot.builder(mission, "r").site("A").brokers(open.url()).start()) {
      await().atMost(ChildProcess.PATIENCE).until(() -> open.log().contains(" as r-"));

      RoostCli run =
          RoostCli.succeed(
              "doctor",
              mission,
              "--id=r",
              "--broker",
              open.url(),
              "--drive=process:touch " + touched);

      assertThat(run.out()).contains("the running agent reports no fault");
      assertThat(touched).doesNotExist();
    }
  }

  private static void assertFails(String check, String fix, Object... arguments) {
    RoostCli run = RoostCli.run(Stream.concat(Stream.of("doctor"), Stream.of(arguments)).toArray());
    assertThat(run.status()).as("%s", run).isOne();
    assertThat(checks(run.out(), "FAILED")).as("%s", run).containsExactly(check);
    assertThat(run.out()).contains(fix);
  }

  private static List<String> checks(String report, String grade) {
    return report
        .lines()
        .filter(line -> line.startsWith("  " + grade))
        .map(line -> line.substring(11, 23).strip())
        .toList();
  }

  private static String config(String id) {
    return "--config=" + fleet.folderOf(id).resolve("agent.yaml");
  }
}
