package dev.roost.robot;

import dev.roost.InputException;
import dev.roost.Internal;
import dev.roost.adapter.doctor.BrokerCheck;
import dev.roost.adapter.doctor.DiskCheck;
import dev.roost.adapter.doctor.DriveCheck;
import dev.roost.adapter.doctor.Finding;
import dev.roost.adapter.doctor.LawCheck;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.adapter.mqtt.LoginFolder;
import dev.roost.core.wire.Wire;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.Site;
import dev.roost.proto.Presence;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost doctor} in the console, and {@code roost-agent doctor} on a robot. */
@Internal
@Command(
    name = "doctor",
    description = {
      "Tries each broker, and a robot's drive and disk, and names the fix for each failure.",
      "It takes an agent's settings. Without an id, it tries the login as an operator's."
    },
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  roost doctor mission.yaml --login fleet/operator",
      "  sudo -u roost roost-agent doctor"
    })
@SuppressWarnings("NullAway.Init")
public final class DoctorCommand implements Callable<Integer> {
  /** What the service's unit gives its agent. */
  private static final Map<String, String> SERVICE =
      Map.of(
          "ROOST_CONFIG", "/etc/roost/agent.yaml",
          "STATE_DIRECTORY", "/var/lib/roost",
          "LOGS_DIRECTORY", "/var/log/roost");

  /** Stands in when only a broker is to be tried. */
  private static final Mission NO_MISSION =
      Mission.builder().name("doctor").sites(List.of(new Site("A", 1, 1))).build();

  @Spec private CommandSpec spec;

  @Option(
      names = "--login",
      paramLabel = "DIR",
      description = "The operator's or observer's folder from 'roost provision'.")
  private @Nullable Path login;

  @Mixin private AgentOptions options;

  private int failures;

  @Override
  public Integer call() {
    DoctorSettings settings = options.describeCheckup(spec, environment());
    Mission mission = settings.mission().map(this::read).orElse(NO_MISSION);
    Credentials access = login == null ? settings.access() : new LoginFolder(login).access();
    Map<BrokerAddress, BrokerCheck> checks = new LinkedHashMap<>();
    for (BrokerAddress broker : brokers(settings, mission)) {
      access.check(broker);
      checks.put(broker, new BrokerCheck(broker, access, mission, settings.id()));
    }
    Map<BrokerAddress, CompletableFuture<List<Finding>>> running = new LinkedHashMap<>();
    checks.forEach(
        (broker, check) ->
            running.put(
                broker, CompletableFuture.supplyAsync(check::run, run -> new Thread(run).start())));
    running.forEach((broker, findings) -> print("broker " + broker, findings.join()));
    if (settings.id().isPresent()) {
      Optional<Presence> heard =
          checks.values().stream().flatMap(check -> check.ownPresence().stream()).findFirst();
      print("robot " + settings.id().get(), checkRobot(settings, mission, heard));
      if (mission.law() instanceof LawSpec.Custom) {
        print("mission " + mission.name(), List.of(LawCheck.of(mission)));
      }
    }
    spec.commandLine()
        .getOut()
        .println(failures == 0 ? "Nothing failed." : "Checks that failed: " + failures + ".");
    return failures == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  /** With no arguments on a robot, the service's settings are meant. */
  private Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    boolean bare = spec.args().stream().allMatch(arg -> arg.originalStringValues().isEmpty());
    if (bare && Files.exists(Path.of("/etc/roost"))) {
      SERVICE.forEach(environment::putIfAbsent);
    }
    return environment;
  }

  private Mission read(Path file) {
    return MissionReader.read(
        file, warning -> spec.commandLine().getErr().println("roost: warning: " + warning));
  }

  private List<BrokerAddress> brokers(DoctorSettings settings, Mission mission) {
    // As in the other commands, a robot goes by the zones, and an operator by what is given.
    boolean byZones =
        !mission.zoneBrokers().isEmpty()
            && (settings.id().isPresent() || settings.brokers().isEmpty());
    List<BrokerAddress> named = byZones ? BrokerAddress.ofZones(mission) : settings.brokers();
    List<BrokerAddress> brokers =
        login == null ? named : new LoginFolder(login).withStandbys(named);
    if (brokers.isEmpty()) {
      throw new InputException(
          "say what to try: a robot's settings with --config, or a mission with --login or --broker");
    }
    return brokers;
  }

  private static List<Finding> checkRobot(
      DoctorSettings settings, Mission mission, Optional<Presence> heard) {
    return List.of(
        heard.isPresent() || settings.config().filter(DoctorCommand::isInUse).isPresent()
            ? DriveCheck.ofRunningAgent(heard)
            : DriveCheck.byStarting(() -> settings.drive().apply(mission)),
        DiskCheck.of("state_dir", settings.stateDirectory(), 2L * Wire.MAX_MISSION_BYTES),
        DiskCheck.of("log_dir", settings.logDirectory(), settings.logBudgetBytes()));
  }

  /** An agent that reaches no broker cannot be heard, but its process can be seen. */
  private static boolean isInUse(Path config) {
    return ProcessHandle.allProcesses()
        .flatMap(process -> process.info().commandLine().stream())
        .filter(line -> line.contains("java") && !line.contains(" doctor"))
        .anyMatch(line -> line.contains(config.toString()));
  }

  private void print(String heading, List<Finding> findings) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(heading);
    for (Finding finding : findings) {
      out.println(finding.line());
      failures += finding.grade() == Finding.Grade.FAILED ? 1 : 0;
    }
  }
}
