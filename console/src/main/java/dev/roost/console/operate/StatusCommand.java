package dev.roost.console.operate;

import dev.roost.mission.Mission;
import dev.roost.operator.OrderHistory;
import dev.roost.operator.SwarmState;
import dev.roost.operator.SwarmWatch;
import dev.roost.proto.Revision;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost status}. */
@Command(name = "status", description = "Listens to a swarm for a moment, and prints its state.")
@SuppressWarnings("NullAway.Init")
public final class StatusCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private SwarmOptions swarm;

  @Option(names = "--json", description = "Print JSON, with every robot.")
  private boolean json;

  @Override
  public void run() {
    Mission mission = swarm.mission(spec.commandLine().getErr());
    try (SwarmWatch watch = swarm.watch(mission)) {
      SwarmState state = watch.survey();
      Optional<Revision> ownCopy =
          OrderHistory.ofUser(System.getenv()).lastRevision(mission.name());
      SwarmStatus status = SwarmStatus.of(mission, ownCopy, state);
      PrintWriter out = spec.commandLine().getOut();
      if (json) {
        out.println(status.toJson());
      } else {
        List<HeldPlaces> held = HeldPlaces.all(state, state.mission(ownCopy).orElse(mission));
        out.println(StatusText.of(status, held, swarm::commandLine));
      }
      if (status.robots().stream().anyMatch(r -> r.present() && r.revision() < status.revision())) {
        state
            .mission()
            .flatMap(RobotText::customLawHint)
            .ifPresent(hint -> spec.commandLine().getErr().println("roost: warning: " + hint));
      }
    }
  }
}
