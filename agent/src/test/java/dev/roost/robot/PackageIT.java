package dev.roost.robot;

import static dev.roost.robot.SwarmListener.until;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.Ports;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The .deb and the archive, unpacked outside the checkout. Neither is installed. */
@Execution(ExecutionMode.CONCURRENT)
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "builds no package")
class PackageIT {
  private static final String VERSION = System.getProperty("roost.version");
  private static final Path DEB = Checkout.path("agent/target/roost-agent_" + VERSION + "_all.deb");
  private static final String UNIT = "usr/lib/systemd/system/roost-agent.service";
  private static final String MCAP_MAGIC = "\u0089MCAP0\r\n";

  @TempDir private static Path unpacked;
  private static Path root;
  private static Path archive;

  @TempDir private Path directory;

  @BeforeAll
  static void unpack() throws IOException {
    root = unpacked.resolve("deb");
    ChildProcess.run("dpkg-deb", "--extract", DEB, root);
    archive = Files.createDirectory(unpacked.resolve("an archive"));
    Path tar = Checkout.path("agent/target/roost-agent-" + VERSION + ".tar.gz");
    ChildProcess.run("tar", "-xf", tar, "-C", archive, "--strip-components=1");
  }

  @Test
  void waitsForItsBrokerAndRemembersAcrossPowerCut() throws IOException {
    int port = Ports.free();
    Path config = root.resolve("etc/roost/agent.yaml");
    Files.writeString(config.resolveSibling("mission.yaml"), ProcessSwarm.mission(0, 1, 0));
    Files.writeString(
        config,
        Files.readString(root.resolve("usr/share/roost-agent/agent.yaml"))
            + "id: r1\nsite: A\nusername: r1\nbroker: 127.0.0.1:"
            + port);
    ProcessBuilder service =
        new ProcessBuilder(root + "/usr/bin/roost-agent", "--config", config.toString());
    service.directory(directory.toFile());
    service
        .environment()
        .putAll(
            Map.of(
                "STATE_DIRECTORY", directory + "/state",
                "LOGS_DIRECTORY", directory + "/log",
                "ROOST_PASSWORD", "open sesame"));
    Path passwords = directory.resolve("passwords");
    ChildProcess.run("mosquitto_passwd", "-c", "-b", passwords, "r1", "open sesame");
    String brokerConfig = "listener %s 127.0.0.1\nallow_anonymous true\npassword_file %s";

    try (ChildProcess first = ChildProcess.start(service)) {
      first.awaitOutput("cannot be reached");
      turnAway(port);
      try (Mosquitto broker = Mosquitto.start(port, brokerConfig.formatted(port, passwords));
          SwarmListener listener = new SwarmListener(broker.url())) {
        StateFile state = new StateFile(directory.resolve("state"), "r1");
        until(() -> state.read(any -> {}).orElseThrow().memory().site().equals("B"));
        first.kill();
        until(() -> listener.goodbyes.remove("r1") != null);
        assertThat(first.stderr()).containsOnlyOnce("hung up").doesNotContain("sesame", "\tat ");
        assertThat(broker.log()).contains("u'r1'");

        try (ChildProcess second = ChildProcess.start(service)) {
          second.awaitOutput("connected to");
          assertThat(second.terminate()).isZero();
          until(() -> listener.goodbyes.containsKey("r1"));
          assertThat(second.stderr()).contains("starting at B", "stopping at B");
          assertThat(second.stdout()).isEmpty();
        }
      }
    }
    assertThat(Files.readString(directory.resolve("log/r1.000002.mcap"), ISO_8859_1))
        .startsWith(MCAP_MAGIC)
        .endsWith(MCAP_MAGIC)
        .doesNotContain("sesame");
  }

  @Test
  void archiveRunsThroughLinkFromAnywhere() throws IOException {
    Path link =
        Files.createSymbolicLink(unpacked.resolve("agent"), archive.resolve("bin/roost-agent"));
    assertThat(ChildProcess.run(link, "--version")).isEqualTo("roost-agent " + VERSION + "\n");
    try (ChildProcess agent = ChildProcess.start(link, directory + "/absent.yaml", "--id=r1")) {
      assertThat(agent.awaitExit()).isEqualTo(2);
      assertThat(agent.stderr()).hasLineCount(1).contains("absent.yaml");
    }
  }

  @Test
  void launcherLooksForLawsOnRoostClasspath() throws IOException {
    Path services = Files.createDirectories(directory.resolve("my laws/META-INF/services"));
    Files.writeString(services.resolve("dev.roost.law.LawProvider"), "lab.NeverCompiled");
    Path mission =
        Files.writeString(
            directory.resolve("mission.yaml"),
            "sites: {A: {target: 1}}\nlaw: {type: custom, name: mine}");
    try (ChildProcess agent =
        ChildProcess.start(
            "env",
            "ROOST_CLASSPATH=" + directory.resolve("my laws"),
            archive.resolve("bin/roost-agent"),
            mission,
            "--id=r1")) {
      assertThat(agent.awaitExit()).isEqualTo(2);
      assertThat(agent.stderr())
          .hasLineCount(1)
          .contains("'mine' is not installed", "lab.NeverCompiled");
    }
  }

  @Test
  void packageIsSmallAndForEveryArchitecture() throws IOException {
    assertThat(Files.size(root.resolve("usr/share/roost-agent/roost-agent.jar")))
        .isLessThanOrEqualTo(8_000_000);
    assertThat(ChildProcess.run("dpkg-deb", "--field", DEB, "Architecture")).isEqualTo("all\n");
  }

  /** dpkg stops to ask about a conffile that both the owner and the package have changed. */
  @Test
  void upgradeHasNoSettingsToAskAbout() {
    assertThat(ChildProcess.run("dpkg-deb", "--contents", DEB).lines())
        .filteredOn(line -> line.contains(" ./etc/"))
        .isNotEmpty()
        .allMatch(line -> line.startsWith("d"));
  }

  @Test
  void lintianFindsNothing() {
    assertThat(ChildProcess.run("lintian", "--fail-on", "error,warning", DEB)).isEmpty();
  }

  @Test
  void plainJarConfiguresNobodysLogging() throws IOException {
    try (JarFile jar =
        new JarFile(Checkout.path("agent/target/roost-agent-" + VERSION + ".jar").toFile())) {
      assertThat(jar.stream()).noneMatch(entry -> entry.getName().contains("logback"));
    }
  }

  @Test
  void systemdFindsTheUnitSoundAndHardened() throws IOException {
    String unit = Files.readString(root.resolve(UNIT));
    Path located =
        Files.writeString(
            directory.resolve("roost-agent.service"),
            unit.replace("ExecStart=", "ExecStart=" + root + "/usr/bin/"));
    try (ChildProcess verify =
        ChildProcess.start("systemd-analyze", "verify", "--man=no", located)) {
      assertThat(verify.awaitExit()).as("%s", verify).isZero();
      assertThat(verify.stderr()).doesNotContain("roost-agent");
    }
    // Exposure runs from 0 to 100. An unhardened service has 96.
    String report =
        ChildProcess.run(
            "systemd-analyze", "security", "--offline=true", "--threshold=20", located);
    assertThat(report).contains("char-ttyACM:rw", "char-ttyUSB:rw");
    assertThat(unit).contains("SupplementaryGroups=dialout").doesNotContain("PrivateDevices");
  }

  @Test
  void sysusersMakesTheUnitsUser() {
    Path users = root.resolve("usr/lib/sysusers.d/roost-agent.conf");
    try (ChildProcess dryRun =
        ChildProcess.start("systemd-sysusers", "--dry-run", "--root=" + directory, users)) {
      assertThat(dryRun.awaitExit()).isZero();
      assertThat(dryRun.stderr()).contains("Creating user 'roost'");
    }
    assertThat(root.resolve(UNIT)).content().contains("\nUser=roost\n");
  }

  /** Hangs up on the agent twice, which it must report only once. */
  private static void turnAway(int port) throws IOException {
    try (ServerSocket notBroker = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      notBroker.accept().close();
      notBroker.accept().close();
    }
  }
}
