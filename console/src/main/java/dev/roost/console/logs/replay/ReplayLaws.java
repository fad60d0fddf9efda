package dev.roost.console.logs.replay;

import dev.roost.RoostVersion;
import dev.roost.core.Agent;
import dev.roost.harness.released.CustomLawGate;
import dev.roost.harness.released.LoggedCore;
import dev.roost.harness.released.ReleasedCores;
import dev.roost.harness.released.TodaysCore;
import dev.roost.proto.Alert;
import dev.roost.proto.LogEntry.Action;
import dev.roost.proto.LogEntry.Step;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives replayed agents their laws. Which custom laws a robot had is no part of its state, and this
 * machine may have others, so the log decides whether a revision with one is refused.
 */
public final class ReplayLaws implements CustomLawGate {
  private static final LoggedCore TODAYS = new TodaysCore(RoostVersion.TEXT);

  private final Map<Integer, LoggedCore> cores = new HashMap<>();
  private boolean metCustomLaw;
  private @Nullable Step logged;
  private ReplayResult.@Nullable LawMissing missing;

  /** Robots share their loaded missions, unless one has a law that the next may have lacked. */
  void nextRobot() {
    if (metCustomLaw) {
      cores.clear();
    }
    metCustomLaw = false;
    missing = null;
  }

  /** The core of this version, with its laws from here. Empty for one newer than today's. */
  Optional<LoggedCore> core(int version) {
    Optional<LoggedCore> plain =
        version == Agent.CORE_VERSION ? Optional.of(TODAYS) : ReleasedCores.find(version);
    return plain.map(core -> cores.computeIfAbsent(version, any -> core.behind(this)));
  }

  /** The step that is about to be replayed, or null for a snapshot. */
  void expect(@Nullable Step step) {
    logged = step;
  }

  /** The law that the robot ran and that cannot be had here, if there was one. */
  Optional<ReplayResult> missing() {
    return Optional.ofNullable(missing);
  }

  @Override
  public Optional<String> refusal() {
    metCustomLaw = true;
    return logged == null || logged.hasRevision()
        ? Optional.empty()
        : Optional.of(reasonForRefusal(logged));
  }

  @Override
  public void missing(String law, String reason) {
    missing = new ReplayResult.LawMissing(law, reason);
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
