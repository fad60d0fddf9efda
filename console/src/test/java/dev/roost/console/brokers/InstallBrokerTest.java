package dev.roost.console.brokers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.console.operate.RoostCli;
import dev.roost.console.operate.TwoSiteMission;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Ports;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** {@code broker-config/install-broker}, into a root that the test has made. */
@Execution(ExecutionMode.CONCURRENT)
class InstallBrokerTest {
  private static final String URL = "mqtts://127.0.0.1:" + Ports.free();

  @TempDir private static Path folder;
  private static Path mission;
  @TempDir private Path root;

  @BeforeAll
  static void provision() {
    mission = TwoSiteMission.mission(folder, 1, 0);
    RoostCli.succeed("provision", mission, "-o", folder, "--broker", URL);
  }

  @Test
  void whatItInstallsRunsAndKeepsItsOrdersOverAnotherInstall() throws IOException {
    addFile("usr/sbin/mosquitto").toFile().setExecutable(true);
    assertThat(install()).isEmpty();
    try (ChildProcess broker = Provisioned.startBrokerIn(root.resolve("var/lib/roost-broker"))) {
      RoostCli.succeed("pause", mission, "--login", folder.resolve("operator"));
      broker.terminate();
    }

    install();

    try (ChildProcess unused = Provisioned.startBrokerIn(root.resolve("var/lib/roost-broker"))) {
      RoostCli status =
          RoostCli.succeed("status", mission, "--login", folder.resolve("observer"), "--json");
      assertThat(status.json().get("paused").getAsBoolean()).isTrue();
    }
    assertThat(root.resolve("etc/systemd/system/roost-broker.service")).exists();
    assertThat(root.resolve("etc/apparmor.d")).doesNotExist();
  }

  @Test
  void itUsesThePluginsOfANewerMosquittoAndWidensItsProfileOnce() throws IOException {
    addFile("usr/sbin/mosquitto").toFile().setExecutable(true);
    addFile("usr/lib/arm/mosquitto_acl_file.so");
    addFile("usr/lib/arm/mosquitto_password_file.so");
    addFile("etc/apparmor.d/mosquitto");
    Path rules = Files.writeString(addFile("etc/apparmor.d/local/mosquitto"), "/srv/own r,");

    install();
    install();

    assertThat(Files.readAllLines(root.resolve("var/lib/roost-broker/mosquitto.conf")))
        .noneMatch(line -> line.matches("(acl|password)_file.*"))
        .containsSequence(
            "global_plugin /usr/lib/arm/mosquitto_password_file.so",
            "plugin_opt_password_file passwords",
            "global_plugin /usr/lib/arm/mosquitto_acl_file.so",
            "plugin_opt_acl_file acl");
    assertThat(Files.readAllLines(rules))
        .containsOnlyOnce("/srv/own r,", "/var/lib/roost-broker/{,**} rwk,");
  }

  @Test
  void withoutMosquittoItWritesNothing() {
    assertThat(install()).contains("apt install mosquitto");
    assertThat(root).isEmptyDirectory();
  }

  /** Returns what the script wrote to standard error. */
  private String install() {
    ProcessBuilder command =
        new ProcessBuilder(
            Checkout.path("broker-config/install-broker").toString(),
            folder.resolve("brokers/main").toString());
    command.environment().put("DESTDIR", root.toString());
    try (ChildProcess script = ChildProcess.start(command)) {
      assertThat(script.awaitExit() == 0).isEqualTo(script.stderr().isEmpty());
      return script.stderr();
    }
  }

  private Path addFile(String name) throws IOException {
    Files.createDirectories(root.resolve("usr/lib"));
    Files.createDirectories(root.resolve(name).getParent());
    return Files.createFile(root.resolve(name));
  }
}
