package dev.roost.console.report;

import dev.roost.mission.Mission;
import java.util.List;
import java.util.OptionalDouble;

/** All that the tables and the page say about a run. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record RunFindings(
    Mission mission,
    String description,
    Curves curves,
    OptionalDouble settledAtSeconds,
    long[] edgeMoves,
    List<RobotPaths.Path> paths,
    EventList timeline,
    Totals totals) {
  /** At the end of the run. The robots that are out of service or lost are in no count. */
  record Totals(double travelSeconds, TargetPeriod.Needed needed, int outOfService, int lost) {}
}
