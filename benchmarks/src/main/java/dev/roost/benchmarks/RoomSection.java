package dev.roost.benchmarks;

import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How well doors are kept busy, and how much a fleet works that charges itself. */
record RoomSection() implements Section {
  private static final double DAY_SECONDS = 86_400;

  private static final String DOOR =
      """
      robots: 60
      sites: {A: {start: 1}, B: {target: 1}, a: {waypoint: true}, b: {waypoint: true}}
      links: [[A, a, 5], {from: a, to: b, travel_time: 2, capacity: 1}, [b, B, 5]]
      """;

  private static final String THREE_DOORS =
      """
      robots: 60
      sites:
        A: {start: 1}
        B: {target: 1}
        d1: {waypoint: true, capacity: 1}
        d2: {waypoint: true, capacity: 1}
        d3: {waypoint: true, capacity: 2}
      links: [[A, d1, 4], [A, d2, 6], [A, d3, 10], [d1, B, 5], [d2, B, 5], [d3, B, 5]]
      """;

  private static final String FLEET =
      """
      robots: 40
      battery: {run_time: 2h, charge_time: 30min}
      sites: {A: {target: 1, start: 1}, B: {target: 1, start: 1}, C: {target: 2, start: 2}, Dock: {chargers: 10}}
      links: [[A, B, 30], [B, C, 30], [A, Dock, 60], [B, Dock, 60], [C, Dock, 60]]
      """;

  @Override
  public void measure(Results results) {
    finish("60 robots through a door of one, 2 s long", parse(DOOR), 1.3 * 60 * 2, results);
    finish(
        "60 robots through three unequal doors",
        parse(THREE_DOORS),
        1.3 * 60 / (1.0 / 4 + 1.0 / 6 + 2.0 / 10),
        results);
    Mission grid = Floors.oneToACell(32, 128);
    finish(
        "128 robots on 1024 cells that hold one each",
        grid.toBuilder()
            .sites(grid.sites().stream().map(cell -> cell.withCapacity(1)).toList())
            .build(),
        57,
        results);

    Scenario weak =
        new Scenario(
            List.of(
                new Scenario.Episode(
                    0,
                    DAY_SECONDS,
                    new Fault.WeakBattery(
                        new RobotSelection(0, 1, false, Optional.empty()), 0.8))));
    List<RunResult.Floor> days =
        Stream.of(
                new AgentsModel(parse(FLEET), LinkSettings.DEFAULT, Scenario.NONE),
                new AgentsModel(
                    parse(FLEET),
                    new LinkSettings(LinkSettings.DEFAULT.delaySeconds(), 0.2),
                    Scenario.NONE),
                new AgentsModel(parse(FLEET), LinkSettings.DEFAULT, weak))
            .parallel()
            .map(
                model ->
                    model
                        .run(new RunSettings(1, DAY_SECONDS), RunObserver.NONE)
                        .floor()
                        .orElseThrow())
            .toList();
    results.atLeast(
        "40 robots and 10 chargers for a day: working share", days.get(0).workingShare(), 0.72, "");
    results.atMost("The most charges of a robot", days.get(0).mostCharges(), 20, "");
    results.atMost("Stranded", days.get(0).stranded(), 0, "");
    results.atMost("Stranded at 20% loss", days.get(1).stranded(), 0, "");
    results.atMost("Stranded with batteries that last 20% less", days.get(2).stranded(), 0, "");
    results.note(
        "Working share at 20% loss, and with those batteries",
        Results.figure(days.get(1).workingShare())
            + " and "
            + Results.figure(days.get(2).workingShare()));
  }

  private static void finish(String name, Mission floor, double limitSeconds, Results results) {
    List<RunResult> runs = FloorsSection.runs(floor, LinkSettings.DEFAULT);
    results.atMost(name + ": finish", FloorsSection.finish(runs), limitSeconds, " s");
    results.atMost(
        "Entries beyond a capacity",
        runs.stream().mapToInt(run -> run.floor().orElseThrow().overCapacity()).sum(),
        0,
        "");
  }

  private static Mission parse(String text) {
    return MissionReader.parse(text, "benchmark", warning -> {});
  }
}
