package dev.roost.console.brokers;

import dev.roost.adapter.mqtt.Credentials;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.nio.file.Path;

/** Uses the output of {@code roost provision} as its machines would. */
record Provisioned(Path root) {
  ChildProcess startBroker(String name) {
    return startBrokerIn(root.resolve("brokers").resolve(name));
  }

  static ChildProcess startBrokerIn(Path folder) {
    ChildProcess broker =
        ChildProcess.start(
            new ProcessBuilder(Mosquitto.program(), "-c", "mosquitto.conf")
                .directory(folder.toFile()));
    broker.awaitOutput(" running");
    return broker;
  }

  Path folderOf(String user) {
    return KnownLogins.isRobotId(user) ? root.resolve("robots").resolve(user) : root.resolve(user);
  }

  Credentials.Builder login(String user) {
    return Credentials.builder()
        .username(user)
        .passwordFile(folderOf(user).resolve("password"))
        .authority(folderOf(user).resolve("ca.crt"));
  }
}
