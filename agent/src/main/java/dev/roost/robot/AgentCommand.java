package dev.roost.robot;

import dev.roost.InputException;
import dev.roost.Internal;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code roost agent} in the console, and all of {@code roost-agent} on a robot. */
@Internal
@Command(
    name = "agent",
    description = "Runs one robot's agent until it is stopped.",
    sortOptions = false,
    footer = {
      "",
      "Each setting may also come from the environment (ROOST_STATE_DIR for --state-dir) or, after"
          + " that, from the config file (state_dir). The command 'doctor' tries them."
    })
public final class AgentCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Mixin private AgentOptions options = new AgentOptions();

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    boolean doctor = args.length > 0 && args[0].equals("doctor");
    CommandLine agent = new CommandLine(doctor ? new DoctorCommand() : new AgentCommand());
    agent
        .getCommandSpec()
        .name(doctor ? "roost-agent doctor" : "roost-agent")
        .version("roost-agent " + AgentCommand.class.getPackage().getImplementationVersion())
        .mixinStandardHelpOptions(true);
    agent
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (problem, unused) -> refuse(agent, problem.getMessage() + "; see 'roost-agent --help'"))
        .setExecutionExceptionHandler(
            (problem, command, unused) -> {
              if (problem instanceof InputException) {
                return refuse(agent, String.valueOf(problem.getMessage()));
              }
              throw problem;
            });
    System.exit(agent.execute(doctor ? Arrays.copyOfRange(args, 1, args.length) : args));
  }

  @Override
  public Integer call() {
    QueuedStderrLog log = new QueuedStderrLog();
    try (Robot robot = options.describeRobot(spec, System.getenv()).start()) {
      Thread onSignal = new Thread(() -> stop(robot, log), "roost-stop");
      Runtime.getRuntime().addShutdownHook(onSignal);
      try {
        robot.awaitStop();
      } catch (InterruptedException e) {
        Runtime.getRuntime().removeShutdownHook(onSignal);
        Thread.currentThread().interrupt();
      }
    } finally {
      log.close();
    }
    return ExitCode.OK;
  }

  private static void stop(Robot robot, QueuedStderrLog log) {
    robot.close();
    log.close();
    // A signal is how an agent is meant to end, but the JVM would report it as a failure.
    Runtime.getRuntime().halt(ExitCode.OK);
  }

  private static int refuse(CommandLine agent, String message) {
    agent.getErr().println("roost-agent: " + message);
    agent.getErr().flush();
    return ExitCode.USAGE;
  }
}
