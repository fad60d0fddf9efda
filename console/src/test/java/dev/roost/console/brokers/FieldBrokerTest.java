package dev.roost.console.brokers;

import static dev.roost.testkit.ChildProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.console.Main;
import dev.roost.console.operate.RoostCli;
import dev.roost.console.operate.TwoSiteMission;
import dev.roost.core.wire.Signatures;
import dev.roost.core.wire.Wire;
import dev.roost.operator.RobotState;
import dev.roost.operator.SwarmWatch;
import dev.roost.proto.Control;
import dev.roost.proto.Envelope;
import dev.roost.proto.Revision;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Ports;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The secured set-up on real Mosquitto, exactly as {@code roost provision} writes it. */
@Execution(ExecutionMode.CONCURRENT)
class FieldBrokerTest {
  private static final int PORT = Ports.free();
  private static final String URL = "mqtts://127.0.0.1:" + PORT;

  @TempDir private static Path folder;
  private static Path mission;
  private static Provisioned fleet;
  private static ChildProcess broker;

  @BeforeAll
  static void provision() {
    mission = TwoSiteMission.mission(folder, 1, 0);
    fleet = new Provisioned(folder.resolve("fleet"));
    RoostCli.succeed("provision", mission, "-o", fleet.root(), "--broker", URL, "--ids=r1,r2,lost");
    RoostCli.succeed(
        "provision", mission, "-o", fleet.root(), "--broker", URL, "--ids=r3", "--revoke=lost");
    broker = fleet.startBroker("main");
  }

  @AfterAll
  static void stop() {
    broker.close();
  }

  @Test
  void anonymousAndRevokedClientsAreRefused() {
    Path authority = fleet.folderOf("observer").resolve("ca.crt");

    assertThat(RoostCli.fail("status", mission, "--broker", URL, "--ca-file", authority))
        .contains("refused a client without credentials");
    assertThat(
            RoostCli.fail(
                "status",
                mission,
                "--broker",
                URL,
                "--ca-file",
                authority,
                "--username=lost",
                "--password-file",
                fleet.folderOf("lost").resolve("password")))
        .contains("refused the credentials");
  }

  @Test
  void aCertificateOfAnotherAuthorityOrHostIsRefused() {
    Path other = folder.resolve("other");
    RoostCli.succeed("provision", mission, "-o", other, "--broker", URL);

    assertThat(
            RoostCli.fail("status", mission, "--broker", URL, "--login", other.resolve("observer")))
        .contains("certificate that is not trusted");
    assertThat(
            RoostCli.fail(
                "status",
                mission,
                "--broker",
                "mqtts://localhost:" + PORT,
                "--login",
                fleet.folderOf("observer")))
        .contains("not for the host name localhost");
  }

  @Test
  void eachLoginWritesOnlyItsOwnTopics() {
    List<String> robotTopics =
        List.of("presence/Z/%s", "census/Z/%s", "relay/Z/%s", "catchup/Z/%s", "goodbye/%s");
    try (BareClient listener = client("observer").listening()) {
      for (String user : List.of("r2", "observer", "operator")) {
        try (BareClient writer = client(user).connected()) {
          for (String id : List.of("r2", "r3", "observer", "operator")) {
            robotTopics.forEach(
                topic -> writer.say("roost/pair/" + topic.formatted(id), "by " + user));
          }
          writer.say("roost/pair/mission", "by " + user).say("roost/pair/control", "by " + user);
        }
      }
      listener.awaitHeard("roost/pair/control by operator");

      assertThat(listener.heard)
          .filteredOn(line -> line.contains(" by "))
          .containsExactly(
              "roost/pair/presence/Z/r2 by r2",
              "roost/pair/census/Z/r2 by r2",
              "roost/pair/relay/Z/r2 by r2",
              "roost/pair/catchup/Z/r2 by r2",
              "roost/pair/goodbye/r2 by r2",
              "roost/pair/mission by operator",
              "roost/pair/control by operator");
    }
  }

  @Test
  void aRobotWithAnotherOnesLoginNoticesThatItIsUnheard() {
    try (ChildProcess robot = agent("r3", "--id=impostor")) {
      robot.awaitOutput("unheard");
    }
  }

  @Test
  void onlyTheOperatorGivesOrders() throws IOException, GeneralSecurityException {
    Path retarget = TwoSiteMission.mission(folder, 0, 1);
    try (ChildProcess robot = agent("r1");
        SwarmWatch watch =
            SwarmWatch.open(
                "pair", List.of(BrokerAddress.parse(URL)), fleet.login("observer").build())) {
      awaitRobot(watch, r1 -> r1.presence().getReady());
      assertThat(
              RoostCli.fail(
                  "pause", mission, "--broker", URL, "--login", fleet.folderOf("observer")))
          .contains("did not pass it on");

      long dropped = awaitRobot(watch, r1 -> true).presence().getDropped();
      forgeCatchUps(Files.readString(retarget));
      RobotState after = awaitRobot(watch, r1 -> r1.presence().getDropped() >= dropped + 4);
      assertThat(after.presence().getOrders().getRevision()).isZero();
      assertThat(after.presence().getOrders().getEpoch()).isZero();

      Path operator = fleet.folderOf("operator");
      assertThat(
              RoostCli.succeed(
                      "deploy", retarget, "--broker", URL, "--login", operator, "--wait=120")
                  .out())
          .containsPattern("1 of 1 robots took revision \\d+\\.");
      assertThat(
              RoostCli.refuse(
                  "pause",
                  mission,
                  "--broker",
                  URL,
                  "--username=operator",
                  "--ca-file",
                  operator.resolve("ca.crt"),
                  "--password-file",
                  operator.resolve("password")))
          .contains("orders are signed");
      awaitRobot(watch, r1 -> r1.presence().getSite().equals("B"));
      assertThat(robot.isAlive()).isTrue();
    }
  }

  /** What a captured robot may publish: orders without a signature, and with its own. */
  private static void forgeCatchUps(String missionText) throws GeneralSecurityException {
    PrivateKey forged = KeyPairGenerator.getInstance("Ed25519").generateKeyPair().getPrivate();
    Revision revision = Revision.newBuilder().setNumber(99).setText(missionText).build();
    Control pause = Control.newBuilder().setEpoch(99).setPaused(true).build();
    try (BareClient captured = client("r2").connected()) {
      for (Envelope order :
          List.of(
              Wire.wrap(revision),
              Wire.wrap(pause),
              Wire.wrap(Signatures.sign("pair", revision, forged)),
              Wire.wrap(Signatures.sign("pair", pause, forged)))) {
        captured.say("roost/pair/catchup/A/r2", order.toByteArray());
      }
    }
  }

  private static RobotState awaitRobot(SwarmWatch watch, Predicate<RobotState> condition) {
    return await()
        .atMost(PATIENCE)
        .until(
            () -> watch.state().present().stream().filter(r -> r.id().equals("r1")).toList(),
            found -> found.stream().anyMatch(condition))
        .get(0);
  }

  private static ChildProcess agent(String id, String... options) {
    ProcessBuilder java =
        ChildProcess.java(
            Main.class.getName(), "agent", "--config", fleet.folderOf(id).resolve("agent.yaml"));
    java.command().addAll(List.of(options));
    return ChildProcess.start(java);
  }

  private static BareClient client(String user) {
    return new BareClient(URL, fleet.login(user).build());
  }
}
