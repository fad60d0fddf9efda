package dev.roost.console.emulate;

import dev.roost.RunException;
import dev.roost.console.monitor.Monitor;
import dev.roost.console.run.RunOptions;
import dev.roost.console.run.RunSession;
import dev.roost.console.run.TimeMode;
import dev.roost.harness.emulate.Brokers;
import dev.roost.harness.emulate.Emulation;
import dev.roost.harness.emulate.EmulationPlan;
import dev.roost.harness.emulate.ProcessShare;
import dev.roost.harness.emulate.UserMessages;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.fault.ScenarioReader;
import dev.roost.mission.Mission;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code roost emulate}. */
@Command(
    name = "emulate",
    sortOptions = false,
    description = "Runs real agents in real time, each on its own MQTT connection.",
    footer = {"%nExample:", "  roost emulate examples/quickstart.yaml --ui"})
public final class EmulateCommand implements Runnable {
  @Mixin private RunOptions run = new RunOptions();

  @Option(names = "--ui", description = "Serve the live page on loopback. Implies --stay.")
  private boolean ui;

  @Option(
      names = "--ui-port",
      paramLabel = "PORT",
      description =
          "The page's port, or 0 for any that is free (default: "
              + Monitor.DEFAULT_PORT
              + "). Implies --ui.")
  private Optional<Integer> uiPort = Optional.empty();

  @Option(names = "--faults", paramLabel = "FILE", description = "A scenario of faults to inflict.")
  private Optional<Path> faults = Optional.empty();

  @Option(names = "--stay", description = "Go on after settling, until the duration or Ctrl-C.")
  private boolean stays;

  @Option(
      names = "--part",
      paramLabel = "I/N",
      description = "Run this share of the robots, such as 2/3; other processes run the rest.")
  private String part = "1/1";

  @Option(
      names = "--join",
      description = "Add the robots to a running swarm of this name, and give it no orders.")
  private boolean joins;

  @Mixin private BrokerOptions brokerOptions = new BrokerOptions();

  @Override
  public void run() {
    try (RunSession session = run.open(TimeMode.REAL_TIME)) {
      Mission mission = session.mission();
      Scenario scenario =
          faults.map(file -> ScenarioReader.read(file, mission)).orElse(Scenario.NONE);
      EmulationPlan plan =
          new EmulationPlan(ProcessShare.parse(part), joins, stays || servesPage(), scenario);
      plan.check(mission, brokerOptions.isEmbedded());
      try (Brokers brokers = brokerOptions.open(mission, session::status)) {
        Optional<Monitor> monitor = servesPage() ? Optional.of(serve(brokers)) : Optional.empty();
        try {
          monitor.ifPresent(page -> session.status("the live page is at " + page.url()));
          UserMessages userMessages = new UserMessages(session::status, session::warn);
          session.run(
              "emulated over " + String.join(", ", brokers.urls()),
              new Emulation(brokers, plan, session.journals(), userMessages));
        } finally {
          monitor.ifPresent(Monitor::close);
        }
      }
    }
  }

  private boolean servesPage() {
    return ui || uiPort.isPresent();
  }

  private Monitor serve(Brokers brokers) {
    int port = BrokerOptions.checkedPort("--ui-port", uiPort.orElse(Monitor.DEFAULT_PORT));
    try {
      return Monitor.start(brokers.mission(), brokers.watch(), brokers.operator(), port);
    } catch (RunException e) {
      throw new RunException(
          "the live page cannot listen on port " + port + "; choose another with --ui-port", e);
    }
  }
}
