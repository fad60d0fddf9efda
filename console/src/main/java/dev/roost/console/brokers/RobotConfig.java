package dev.roost.console.brokers;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonPrimitive;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.LoginFolder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a robot's {@code agent.yaml}. Its paths are relative, so the folder can be moved. */
final class RobotConfig {
  static final String FILE = "agent.yaml";
  static final String MISSION = "mission.yaml";

  private static final String COMMON =
      """
      # One robot's settings, from 'roost provision'. Copy this folder's files to /etc/roost/.
      mission: %s
      id: %s
      # Where the robot stands when it is first switched on. After that, it remembers.
      site: %s
      # Say how it moves; see docs/drives.md.
      # drive: serial:/dev/ttyACM0
      """;

  private static final String SECURED =
      """
      username: %s
      password_file: %s
      ca_file: %s
      # The robot takes revisions and pauses only if the holder of this key has signed them.
      operator_key: %s
      """;

  private static final Pattern BROKER_LINE = Pattern.compile("(?m)^broker: \\[(.*)]$");

  private RobotConfig() {}

  /** No brokers are given for a mission with zones, which names its own. */
  static String open(NewRobot robot, List<BrokerAddress> brokers) {
    return COMMON.formatted(MISSION, quote(robot.id()), quote(robot.site()))
        + (brokers.isEmpty() ? "" : brokerLine(brokers) + "\n");
  }

  /** The settings with these brokers, if they name only some of them. A user's own line stays. */
  static Optional<String> withBrokers(String config, List<BrokerAddress> brokers) {
    List<String> wanted = brokers.stream().map(RobotConfig::quote).toList();
    Matcher line = BROKER_LINE.matcher(config);
    if (!line.find()) {
      return Optional.empty();
    }
    List<String> named = List.of(line.group(1).split(", ", -1));
    return wanted.containsAll(named) && !wanted.equals(named)
        ? Optional.of(line.replaceFirst(Matcher.quoteReplacement(brokerLine(brokers))))
        : Optional.empty();
  }

  static String secured(NewRobot robot, List<BrokerAddress> brokers) {
    return open(robot, brokers)
        + SECURED.formatted(
            quote(robot.id()),
            LoginFolder.PASSWORD,
            LoginFolder.AUTHORITY,
            TrustAnchors.OPERATOR_KEY);
  }

  private static String brokerLine(List<BrokerAddress> brokers) {
    return brokers.stream().map(RobotConfig::quote).collect(joining(", ", "broker: [", "]"));
  }

  /** A JSON string is a YAML string too. */
  private static String quote(Object text) {
    return new JsonPrimitive(text.toString()).toString();
  }
}
