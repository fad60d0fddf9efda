package dev.roost.console.logs.replay;

import static java.util.Locale.ROOT;

import dev.roost.console.logs.read.LogSeries;
import dev.roost.core.Agent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the verdicts on many series, and words them. */
public final class ReplayReport {
  private static final int MAX_DIFFERENCES_SHOWN = 10;

  private final List<String> explanations = new ArrayList<>();
  private final List<String> differences = new ArrayList<>();
  private final Map<ReplayResult.OtherCore, Integer> logsByOtherCore = new LinkedHashMap<>();
  private final Map<ReplayResult.LawMissing, Integer> logsByMissingLaw = new LinkedHashMap<>();
  private final Set<String> confirmedRobots = new HashSet<>();
  private int logsWithoutStart;
  private ReplayResult.Confirmed total = new ReplayResult.Confirmed(0, 0, 0, 0);

  public void add(LogSeries series, ReplayResult result) {
    if (!series.hasStart()) {
      logsWithoutStart++;
    } else if (result instanceof ReplayResult.Confirmed confirmed) {
      confirmedRobots.add(series.robot());
      total = total.plus(confirmed);
    } else if (result instanceof ReplayResult.Diverged diverged) {
      differences.add("Robot " + series.robot() + " first differs at " + diverged.description());
    } else if (result instanceof ReplayResult.OtherCore core) {
      logsByOtherCore.merge(core, 1, Integer::sum);
    } else if (result instanceof ReplayResult.LawMissing missing) {
      logsByMissingLaw.merge(missing, 1, Integer::sum);
    }
  }

  public void addExplanation(String text) {
    explanations.add(text + "\n");
  }

  public boolean explains() {
    return !explanations.isEmpty();
  }

  public boolean diverged() {
    return !differences.isEmpty();
  }

  /** Whether this core could try every series. */
  public boolean complete() {
    return logsByOtherCore.isEmpty() && logsByMissingLaw.isEmpty() && logsWithoutStart == 0;
  }

  public String text() {
    List<String> lines = new ArrayList<>(explanations);
    differences.stream().limit(MAX_DIFFERENCES_SHOWN).forEach(lines::add);
    if (diverged()) {
      lines.add(
          count(differences.size(), "log")
              + " did not replay. Either a log was altered, its robot ran another law or another version of it,"
              + " or the core is not deterministic.");
    }
    logsByOtherCore.forEach((core, logs) -> lines.add(cannotReplay(core, logs)));
    logsByMissingLaw.forEach(
        (missing, logs) ->
            lines.add(
                "Not replayed: %s under the %s law, since %s."
                    .formatted(count(logs, "log"), missing.law(), missing.reason())));
    if (logsWithoutStart > 0) {
      lines.add(
          "Not replayed: %s with no /start entry, which holds the agent's snapshot."
              .formatted(count(logsWithoutStart, "log")));
    }
    if (!confirmedRobots.isEmpty()) {
      lines.add(
          "Replayed %s: %s and %s, all as logged, bit for bit."
              .formatted(
                  count(confirmedRobots.size(), "robot"),
                  count(total.steps(), "step"),
                  count(total.decisions(), "decision")));
    }
    if (total.gaps() > 0) {
      lines.add(
          "Replay went on from the next snapshot after %s, and left %s unchecked."
              .formatted(count(total.gaps(), "gap"), count(total.unchecked(), "logged step")));
    }
    return String.join("\n", lines) + "\n";
  }

  private static String cannotReplay(ReplayResult.OtherCore core, int logs) {
    return String.format(
        ROOT,
        "Not replayed: %s of core version %d, since this core, version %d, may rightly decide"
            + " otherwise. Nothing is confirmed or refuted; for that, use Roost %s. Export, report"
            + " and --explain work on any core's log.",
        count(logs, "log"),
        core.coreVersion(),
        Agent.CORE_VERSION,
        core.roostVersion());
  }

  private static String count(long number, String noun) {
    return String.format(ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
