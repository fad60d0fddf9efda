package dev.roost.console.operate;

import dev.roost.InputException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.CredentialFiles;
import dev.roost.adapter.mqtt.CredentialOptions;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.adapter.mqtt.LoginFolder;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.operator.Operator;
import dev.roost.operator.OrderHistory;
import dev.roost.operator.SwarmWatch;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Which swarm a command is for, and how to reach it. */
@SuppressWarnings("NullAway.Init")
public final class SwarmOptions {
  @Parameters(
      index = "0",
      paramLabel = "MISSION",
      description = "The mission file, whose name is the swarm's.")
  private Path missionFile;

  @Option(
      names = "--broker",
      split = ",",
      paramLabel = "URL",
      description =
          "A broker of the swarm; may be repeated. Default: those of the mission's zones, or of"
              + " the --login folder.")
  private List<String> urls = new ArrayList<>();

  @Option(
      names = "--login",
      paramLabel = "DIR",
      description =
          "The operator's or observer's folder from 'roost provision', in place of the options"
              + " for credentials and keys.")
  private Optional<Path> login = Optional.empty();

  @Option(
      names = "--signing-key",
      paramLabel = "FILE",
      description = "The operator's private key, which signs orders.")
  private Optional<Path> signingKey = Optional.empty();

  @Mixin private CredentialOptions accessOptions;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  public Mission mission(PrintWriter err) {
    return MissionReader.read(missionFile, warning -> err.println("roost: warning: " + warning));
  }

  public List<BrokerAddress> brokers(Mission mission) {
    List<BrokerAddress> given =
        urls.isEmpty() ? BrokerAddress.ofZones(mission) : BrokerAddress.parseAll(urls);
    List<BrokerAddress> brokers =
        login.map(path -> new LoginFolder(path).withStandbys(given)).orElse(given);
    if (brokers.isEmpty()) {
      throw new InputException("say where the swarm is, such as --broker mqtt://localhost:1883");
    }
    return brokers;
  }

  /** Starts to connect, and returns at once. */
  public SwarmWatch watch(Mission mission) {
    List<BrokerAddress> brokers = brokers(mission);
    Credentials access = access();
    brokers.forEach(access::check);
    return SwarmWatch.open(mission.name(), brokers, access);
  }

  public Operator operator(SwarmWatch watch) {
    Optional<Path> key =
        signingKey.or(() -> login.map(LoginFolder::new).flatMap(LoginFolder::signingKey));
    return new Operator(watch, key.map(file -> CredentialFiles.privateKey(file, "Ed25519")))
        .remembering(OrderHistory.ofUser(System.getenv()));
  }

  /** An order for the same swarm, to be pasted into a shell. */
  String commandLine(String name, List<String> arguments) {
    List<String> words = new ArrayList<>(List.of("roost", name));
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
      if (option.arity().max() > 0) {
        option
            .originalStringValues()
            .forEach(value -> words.add(option.longestName() + "=" + forOrders(option, value)));
      }
    }
    words.add(missionFile.toString());
    words.addAll(arguments);
    return String.join(" ", words.stream().map(SwarmOptions::quoted).toList());
  }

  /** An observer may give no orders, and its folder lies beside the operator's. */
  private static String forOrders(OptionSpec option, String value) {
    return option.longestName().equals("--login") && Path.of(value).endsWith("observer")
        ? Path.of(value).resolveSibling("operator").toString()
        : value;
  }

  private static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  public Credentials access() {
    return login.map(path -> new LoginFolder(path).access()).orElseGet(accessOptions::load);
  }
}
