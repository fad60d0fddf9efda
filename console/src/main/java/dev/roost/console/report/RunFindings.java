package dev.roost.console.report;

import dev.roost.harness.run.RunResult;
import dev.roost.mission.Mission;
import java.util.List;
import java.util.Optional;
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
    Playback playback,
    EventList timeline,
    Optional<RunResult.Floor> floor,
    Totals totals) {
  /**
   * At the end of the run. The robots that are out of service or lost are in no count.
   *
   * @param hasOffDutyMoves whether any robot has gone to charge or been recalled, which the lower
   *     bounds know nothing of
   */
  record Totals(
      double travelSeconds,
      TargetPeriod.Needed needed,
      boolean hasOffDutyMoves,
      int outOfService,
      int lost) {}
}
