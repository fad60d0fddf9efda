package dev.roost.console.logs.replay;

import dev.roost.InputException;
import dev.roost.core.orders.MissionLoader;
import dev.roost.law.Law;
import dev.roost.law.Laws;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.proto.Alert;
import dev.roost.proto.LogEntry.Action;
import dev.roost.proto.LogEntry.Step;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives replayed agents their laws. Which custom laws a robot had is no part of its state, and this
 * machine may have others, so the log decides whether a revision with one is refused.
 */
public final class ReplayLaws {
  private MissionLoader loader = new MissionLoader(this::lawOf);
  private boolean metCustomLaw;
  private @Nullable Step logged;
  private ReplayResult.@Nullable LawMissing missing;

  /** Robots share a loader, unless it holds a law that the next of them may have lacked. */
  MissionLoader loaderForNextRobot() {
    if (metCustomLaw) {
      loader = new MissionLoader(this::lawOf);
    }
    metCustomLaw = false;
    missing = null;
    return loader;
  }

  /** The step that is about to be replayed, or null for a snapshot. */
  void expect(@Nullable Step step) {
    logged = step;
  }

  /** The law that the robot ran and that cannot be had here, if there was one. */
  Optional<ReplayResult> missing() {
    return Optional.ofNullable(missing);
  }

  private Law lawOf(Mission mission) {
    if (!(mission.law() instanceof LawSpec.Custom custom)) {
      return Laws.of(mission);
    }
    metCustomLaw = true;
    if (logged != null && !logged.hasRevision()) {
      throw new InputException(reasonForRefusal(logged));
    }
    try {
      return Laws.of(mission);
    } catch (InputException unavailable) {
      missing =
          new ReplayResult.LawMissing(custom.name(), String.valueOf(unavailable.getMessage()));
      throw unavailable;
    }
  }

  /** The alert gives it after a colon. If the alert stood already, the reason was not used. */
  private static String reasonForRefusal(Step step) {
    return step.getActionsList().stream()
        .map(Action::getAlert)
        .filter(alert -> alert.getAlert() == Alert.ALERT_MISSION_MISMATCH && alert.getRaised())
        .map(alert -> alert.getDetail().replaceFirst("^.*?: ", ""))
        .findFirst()
        .orElse("");
  }
}
