package dev.roost.console.run;

import dev.roost.harness.run.RunResult;
import dev.roost.mission.Mission;
import java.util.List;

/** The lines of a summary on capacity and charging. They are empty for a mission with neither. */
final class FloorSummary {
  private FloorSummary() {}

  static String of(Mission mission, List<RunResult> runs) {
    List<RunResult.Floor> floors = runs.stream().flatMap(run -> run.floor().stream()).toList();
    String inAll = runs.size() > 1 ? " in all runs" : "";
    int excesses = floors.stream().mapToInt(RunResult.Floor::overCapacity).sum();
    String text = "";
    if (excesses > 0) {
      text += "Capacity: exceeded " + SummaryFormat.count(excesses, "time") + inAll + ".\n";
    } else if (!mission.capacities().isEmpty()) {
      text += "Capacity: never exceeded.\n";
    }
    if (mission.battery().isPresent()) {
      int stranded = floors.stream().mapToInt(RunResult.Floor::stranded).sum();
      text +=
          "Batteries: %s stranded%s, and at most %s a robot.\nRobots stood at work for %s%% of the time.\n"
              .formatted(
                  stranded == 0 ? "no robot" : SummaryFormat.count(stranded, "robot"),
                  inAll,
                  SummaryFormat.count(
                      floors.stream().mapToInt(RunResult.Floor::mostCharges).max().orElse(0),
                      "charge"),
                  SummaryFormat.fixed(
                      100
                          * floors.stream()
                              .mapToDouble(RunResult.Floor::workingShare)
                              .average()
                              .orElse(0),
                      1));
    }
    return text;
  }
}
