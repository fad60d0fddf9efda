package dev.roost.robot;

import dev.roost.InputException;
import dev.roost.adapter.drive.catalog.DriveCatalog;
import dev.roost.adapter.log.JournalFactory;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.CredentialFiles;
import dev.roost.adapter.mqtt.CredentialOptions;
import dev.roost.core.step.AgentSetup;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Every setting of {@code roost agent}. */
final class AgentOptions {
  private static final double BYTES_PER_MEGABYTE = 1e6;

  @Parameters(
      arity = "0..1",
      paramLabel = "MISSION",
      description = "The mission to follow until an operator deploys a revision.")
  private @Nullable Path mission;

  @Option(names = "--id", paramLabel = "ID", description = "This robot's own name in the swarm.")
  private @Nullable String id;

  @Option(
      names = "--site",
      paramLabel = "SITE",
      description = "Where it stands. A remembered site wins, unless this one has been changed.")
  private String site = "";

  @Option(
      names = "--broker",
      paramLabel = "URL",
      split = ",",
      description = "An mqtt://, mqtts://, ws:// or wss:// URL. Any further ones are stand-bys.")
  private String[] brokers = {};

  @Option(names = "--config", paramLabel = "FILE", description = "A YAML file of settings.")
  private @Nullable Path config;

  @Option(names = "--drive", paramLabel = "DRIVE", description = DriveCatalog.HELP)
  private String drive = DriveCatalog.DEFAULT;

  @Option(
      names = "--move-timeout",
      paramLabel = "S",
      description = "Seconds for a move on top of twice its travel time (default: 120).")
  private double moveTimeoutSeconds = AgentSetup.DEFAULT_MOVE_TIMEOUT_SECONDS;

  @Option(
      names = "--state-dir",
      paramLabel = "DIR",
      description = "Keeps the site, mission and pause across restarts.")
  private @Nullable Path stateDirectory;

  @Option(names = "--log-dir", paramLabel = "DIR", description = "Takes the field log.")
  private @Nullable Path logDirectory;

  @Option(
      names = "--log-budget",
      paramLabel = "MB",
      description = "The most that the field log may take (default: 256).")
  private double logBudgetMegabytes = JournalFactory.DEFAULT_BUDGET_BYTES / BYTES_PER_MEGABYTE;

  @Option(
      names = "--operator-key",
      paramLabel = "FILE",
      description = "The operator's public key. Orders that it has not signed are refused.")
  private @Nullable Path operatorKey;

  @Option(names = "--paused", description = "Hold still until 'roost resume'.")
  private boolean paused;

  @Option(names = "--seed", paramLabel = "N", description = "Fixes the robot's random draws.")
  private @Nullable Long seed;

  @Mixin private CredentialOptions access = new CredentialOptions();

  /** Completes the options from the environment and the config file, and describes the robot. */
  RobotBuilder describeRobot(CommandSpec command, Map<String, String> environment) {
    SettingDefaults settings = complete(command, environment);
    RobotBuilder robot =
        Robot.builder(required(mission, "mission", "MISSION"), required(id, "id", "--id ID"))
            .site(site)
            .brokers(brokers)
            .access(access.load())
            .driveFor(inForce -> DriveCatalog.open(drive, inForce, settings.directoryOf("drive")))
            .moveTimeout(Duration.ofMillis((long) (moveTimeoutSeconds * 1000)))
            .paused(paused);
    Optional.ofNullable(seed).ifPresent(robot::seed);
    Optional.ofNullable(operatorKey).ifPresent(robot::operatorKey);
    stateDirectory(environment).ifPresent(robot::stateDirectory);
    logDirectory(environment).ifPresent(directory -> robot.logDirectory(directory, budgetBytes()));
    return robot;
  }

  /** Completes the options likewise, for a doctor, to whom none of them is required. */
  DoctorSettings describeCheckup(CommandSpec command, Map<String, String> environment) {
    SettingDefaults settings = complete(command, environment);
    Optional.ofNullable(operatorKey).ifPresent(key -> CredentialFiles.publicKey(key, "Ed25519"));
    return new DoctorSettings(
        Optional.ofNullable(config),
        Optional.ofNullable(mission),
        Optional.ofNullable(id),
        BrokerAddress.parseAll(List.of(brokers)),
        access.load(),
        inForce -> DriveCatalog.open(drive, inForce, settings.directoryOf("drive")),
        stateDirectory(environment),
        logDirectory(environment),
        budgetBytes());
  }

  private SettingDefaults complete(CommandSpec command, Map<String, String> environment) {
    SettingDefaults settings = new SettingDefaults(command);
    settings.fillFrom(environment);
    if (config != null) {
      settings.fillFrom(config, LoggerFactory.getLogger(Robot.class)::warn);
    }
    return settings;
  }

  private Optional<Path> stateDirectory(Map<String, String> environment) {
    return orFromSystemd(stateDirectory, environment.get("STATE_DIRECTORY"));
  }

  private Optional<Path> logDirectory(Map<String, String> environment) {
    return orFromSystemd(logDirectory, environment.get("LOGS_DIRECTORY"));
  }

  private long budgetBytes() {
    return (long) (logBudgetMegabytes * BYTES_PER_MEGABYTE);
  }

  private <T> T required(@Nullable T value, String key, String argument) {
    if (value == null) {
      String file = config == null ? "a --config file" : config.toString();
      throw new InputException(
          "no " + key + " is given; add " + argument + ", or set '" + key + "' in " + file);
    }
    return value;
  }

  /** A unit that asks systemd for a directory finds its path in the environment. */
  private static Optional<Path> orFromSystemd(@Nullable Path given, @Nullable String variable) {
    return Optional.ofNullable(given)
        .or(() -> Optional.ofNullable(variable).map(paths -> Path.of(paths.split(":", 2)[0])));
  }
}
