package dev.roost.console.monitor;

import dev.roost.InputException;
import dev.roost.console.operate.SwarmOptions;
import dev.roost.mission.Mission;
import dev.roost.operator.SwarmWatch;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost monitor}. */
@Command(
    name = "monitor",
    description = "Serves a live page of a running swarm, and Prometheus metrics, until Ctrl-C.")
@SuppressWarnings("NullAway.Init")
public final class MonitorCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SwarmOptions swarm;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The page's port; 0 picks a free one. Default: ${DEFAULT-VALUE}.")
  private int port = Monitor.DEFAULT_PORT;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description =
          "The address to listen on. Any but a loopback one needs a token."
              + " Default: ${DEFAULT-VALUE}.")
  private String bind = "127.0.0.1";

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Holds the token that viewers must give. Or set " + Token.VARIABLE + ".")
  private Optional<Path> tokenFile = Optional.empty();

  @Override
  public Integer call() throws InterruptedException {
    Optional<Token> token = tokenFile.map(Token::read).or(Token::fromEnvironment);
    ListenSettings listening = new ListenSettings(address(), port, token);
    Mission mission = swarm.mission(spec.commandLine().getErr());
    try (SwarmWatch watch = swarm.watch(mission);
        Monitor monitor = Monitor.start(mission, watch, swarm.operator(watch), listening)) {
      watch.awaitConnected();
      spec.commandLine().getOut().println(monitor.url());
      spec.commandLine()
          .getErr()
          .println("Open that page. Ctrl-C ends the monitor, not the swarm.");
      monitor.awaitClose();
    }
    return ExitCode.OK;
  }

  private InetAddress address() {
    try {
      return InetAddress.getByName(bind);
    } catch (UnknownHostException e) {
      throw new InputException(
          "--bind: '" + bind + "' is no address; give one of this machine's, or 0.0.0.0 for all",
          e);
    }
  }
}
