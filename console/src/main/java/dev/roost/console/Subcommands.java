package dev.roost.console;

import java.util.List;
import picocli.CommandLine;

/** The subcommands of {@code roost}, in the order of its help. */
final class Subcommands {
  private static final List<String> CLASSES =
      List.of(
          "console.emulate.EmulateCommand",
          "console.simulate.SimulateCommand",
          "console.simulate.CompareCommand",
          "console.stress.StressCommand",
          "console.maps.InitCommand",
          "console.maps.ImportCommand",
          "console.design.CheckCommand",
          "console.design.SynthesizeCommand",
          "robot.AgentCommand",
          "console.brokers.ProvisionCommand",
          "console.operate.DeployCommand",
          "console.operate.PauseCommand",
          "console.operate.ResumeCommand",
          "console.operate.StatusCommand",
          "console.monitor.MonitorCommand",
          "console.logs.LogCommand");

  private Subcommands() {}

  static void addTo(CommandLine roost) {
    for (String name : CLASSES) {
      if (Subcommands.class.getResource("/dev/roost/" + name.replace('.', '/') + ".class")
          != null) {
        try {
          roost.addSubcommand(Class.forName("dev.roost." + name));
        } catch (ClassNotFoundException e) {
          throw new IllegalStateException(e);
        }
      }
    }
  }
}
