package dev.roost.console.emulate;

import dev.roost.InputException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.CredentialOptions;
import dev.roost.harness.emulate.Brokers;
import dev.roost.mission.Mission;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which brokers an emulation uses. */
final class BrokerOptions {
  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The embedded broker's port on 127.0.0.1 (default: any that is free).")
  private Optional<Integer> port = Optional.empty();

  @Option(
      names = "--broker",
      paramLabel = "URL",
      description = "Use this broker, such as mqtt://localhost:1883, in place of an embedded one.")
  private Optional<String> url = Optional.empty();

  @Option(names = "--zones", description = "Use the brokers that the mission's zones name.")
  private boolean zones;

  @Mixin private CredentialOptions access = new CredentialOptions();

  boolean isEmbedded() {
    return url.isEmpty() && !zones;
  }

  Brokers open(Mission mission, Consumer<String> status) {
    if (Stream.of(port.isPresent(), url.isPresent(), zones).filter(given -> given).count() > 1) {
      throw new InputException("--port, --broker and --zones each choose the broker; give one");
    }
    if (url.isPresent()) {
      return Brokers.at(mission, BrokerAddress.parse(url.get()), access.load());
    }
    if (zones) {
      if (mission.zoneBrokers().isEmpty()) {
        throw new InputException("the mission has no zones; drop --zones, or give --broker URL");
      }
      return Brokers.zones(mission, access.load());
    }
    int chosenPort = checkedPort("--port", port.orElse(0));
    status.accept("starting the embedded broker");
    return Brokers.embedded(mission, chosenPort);
  }

  static int checkedPort(String option, int port) {
    if (port < 0 || port > 65_535) {
      throw new InputException(option + " must be from 1 to 65535, or 0 for any that is free");
    }
    return port;
  }
}
