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
    EventList timeline) {}
