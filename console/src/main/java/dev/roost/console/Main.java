package dev.roost.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.console.brokers.ProvisionCommand;
import dev.roost.console.design.CheckCommand;
import dev.roost.console.design.SynthesizeCommand;
import dev.roost.console.emulate.EmulateCommand;
import dev.roost.console.logs.LogCommand;
import dev.roost.console.maps.ImportCommand;
import dev.roost.console.maps.InitCommand;
import dev.roost.console.monitor.MonitorCommand;
import dev.roost.console.operate.CloseCommand;
import dev.roost.console.operate.DeployCommand;
import dev.roost.console.operate.OpenCommand;
import dev.roost.console.operate.PauseCommand;
import dev.roost.console.operate.RecallCommand;
import dev.roost.console.operate.ReleaseCommand;
import dev.roost.console.operate.ResumeCommand;
import dev.roost.console.operate.RetargetCommand;
import dev.roost.console.operate.StatusCommand;
import dev.roost.console.simulate.CompareCommand;
import dev.roost.console.simulate.SimulateCommand;
import dev.roost.console.stress.StressCommand;
import dev.roost.operator.OrderConflictException;
import dev.roost.robot.AgentCommand;
import dev.roost.robot.DoctorCommand;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, and turns failures into one message and an exit status. */
@Command(
    name = "roost",
    description = "Spreads a robot swarm over sites or tasks with no central dispatcher.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    usageHelpAutoWidth = true,
    versionProvider = Main.Version.class,
    subcommands = {
      EmulateCommand.class,
      SimulateCommand.class,
      CompareCommand.class,
      StressCommand.class,
      InitCommand.class,
      ImportCommand.class,
      CheckCommand.class,
      SynthesizeCommand.class,
      ClasspathCommand.class,
      AgentCommand.class,
      ProvisionCommand.class,
      DeployCommand.class,
      PauseCommand.class,
      ResumeCommand.class,
      RetargetCommand.class,
      CloseCommand.class,
      OpenCommand.class,
      RecallCommand.class,
      ReleaseCommand.class,
      StatusCommand.class,
      DoctorCommand.class,
      MonitorCommand.class,
      LogCommand.class,
      HelpCommand.class
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  /** Runs one command, and returns 0 if done, 1 if it failed while running, 2 for bad input. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine roost = new CommandLine(new Main());
    NumberOptions.register(roost);
    int status;
    try {
      status =
          roost
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .setParameterExceptionHandler((problem, unused) -> explainUsage(problem))
              .setExecutionExceptionHandler((problem, command, unused) -> explain(problem, command))
              .execute(args);
    } catch (OutOfMemoryError tooLarge) {
      // Status 1 would tell a script that the mission cannot reach its target.
      err.println(
          "roost: this needs more memory than the %d MB that Java was given; give it more, as with ROOST_JAVA_OPTS=-Xmx4g"
              .formatted(Runtime.getRuntime().maxMemory() >> 20));
      status = ExitCode.USAGE;
    }
    out.flush();
    err.flush();
    return status;
  }

  private static int explainUsage(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    command.getErr().println("roost: " + problem.getMessage());
    if (command.getSubcommands().isEmpty() || problem instanceof UnmatchedArgumentException) {
      UnmatchedArgumentException.printSuggestions(problem, command.getErr());
      command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    } else {
      command.usage(command.getErr());
    }
    return ExitCode.USAGE;
  }

  private static int explain(Exception problem, CommandLine command) throws Exception {
    if (!(problem instanceof InputException
        || problem instanceof RunException
        || problem instanceof OrderConflictException)) {
      throw problem;
    }
    command.getErr().println("roost: " + problem.getMessage());
    return problem instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"roost " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
