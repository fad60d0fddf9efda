package dev.roost.console.run;

import dev.roost.graph.Edge;
import dev.roost.mission.Mission;

/** How mission time passes, which decides how long a run may take by default and how it logs. */
public enum TimeMode {
  REAL_TIME(600),
  VIRTUAL_TIME(3600);

  private final double allowanceSeconds;

  TimeMode(double allowanceSeconds) {
    this.allowanceSeconds = allowanceSeconds;
  }

  /** The mission's own limit, or else the allowance and the time to cross every site. */
  double defaultDurationSeconds(Mission mission) {
    double longestEdge =
        mission.graph().edges().stream().mapToDouble(Edge::travelSeconds).max().orElse(0);
    return mission
        .durationSeconds()
        .orElse(Math.ceil(allowanceSeconds + mission.graph().size() * longestEdge));
  }
}
