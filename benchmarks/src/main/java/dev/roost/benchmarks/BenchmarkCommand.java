package dev.roost.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code scripts/benchmark}. */
@Command(
    name = "scripts/benchmark",
    sortOptions = false,
    showDefaultValues = true,
    description = {
      "Measures Roost, and prints a Markdown table for each section.",
      "Exits with 1 if a target is missed. Run it on a machine that does nothing else."
    })
public final class BenchmarkCommand implements Callable<Integer> {
  /** In the order that they run. Markov comes first, while the compiler has seen only one law. */
  private enum Name {
    MARKOV,
    SETTLE,
    FLOORS,
    ROOM,
    DISK,
    AGENTS,
    MESSAGES,
    EMULATE,
    CEILING,
    ROBOT,
    JMH
  }

  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(
      paramLabel = "SECTION",
      showDefaultValue = Visibility.NEVER,
      description =
          "markov, settle, floors, room, disk, agents, messages, emulate, ceiling, robot or jmh (default: all).")
  private Set<Name> names = EnumSet.noneOf(Name.class);

  @Option(
      names = "--baseline",
      paramLabel = "PROGRAM",
      showDefaultValue = Visibility.NEVER,
      description =
          "A simulator of the paper's example to set markov against. Given ROBOTS and RUNS, it"
              + " prints a JSON object with moves_per_cpu_second.")
  private @Nullable Path baseline;

  @Option(names = "--largest", paramLabel = "N", description = "The largest swarm of agents.")
  private int largestSwarm = 100_000;

  @Option(
      names = "--message-robots",
      paramLabel = "N",
      split = ",",
      defaultValue = "100,1000,10000",
      description = "The swarms whose messages are counted.")
  private List<Integer> messageSwarms = List.of();

  @Option(
      names = "--emulated",
      paramLabel = "N",
      description = "The emulated swarm, which is also where the search for the ceiling starts.")
  private int emulatedSwarm = 1000;

  @Option(
      names = "--robot-seconds",
      paramLabel = "S",
      description = "How long the packaged agent is watched at rest.")
  private int robotSeconds = 60;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help message and exit.")
  boolean help;

  private BenchmarkCommand() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(
        new CommandLine(new BenchmarkCommand())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(args));
  }

  @Override
  public Integer call() throws Exception {
    if (baseline != null && !Files.isExecutable(baseline)) {
      throw new ParameterException(
          command.commandLine(), baseline + " is not a program; compile it first");
    }
    Results results = new Results(command.commandLine().getOut());
    results.paragraph(Machine.describe());
    for (Name name : Name.values()) {
      if (names.isEmpty() || names.contains(name)) {
        results.begin(name.name().toLowerCase(Locale.ROOT));
        section(name).measure(results);
      }
    }
    return results.allMet() ? 0 : 1;
  }

  private Section section(Name name) {
    return switch (name) {
      case MARKOV -> new MarkovSection(baseline);
      case SETTLE -> new SettleSection();
      case FLOORS -> new FloorsSection();
      case ROOM -> new RoomSection();
      case DISK ->
          new DiskSection(
              Path.of(System.getProperty("roost.checkout"), "examples", "warehouse.yaml"));
      case AGENTS -> new AgentsSection(largestSwarm);
      case MESSAGES -> new MessagesSection(messageSwarms);
      case EMULATE -> new EmulateSection(emulatedSwarm);
      case CEILING -> new CeilingSection(emulatedSwarm);
      case ROBOT -> new RobotSection(Duration.ofSeconds(robotSeconds));
      case JMH -> new JmhSection();
    };
  }
}
