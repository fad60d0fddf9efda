package dev.roost.console.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.roost.adapter.log.JournalFactory;
import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import dev.roost.proto.Duty;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The events that are exported from logs are those that the simulator saw happen. */
class ExportTruthTest {
  private static final double CLOCKS_AGREE_SECONDS = 0.1;

  private record Event(String robot, String what, double seconds) {}

  @TempDir Path directory;

  /** Run more with -Droost.seeds=N. */
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("roost.seeds", 12));
  }

  @Test
  void aRobotThatTurnsBackStillArrivesAtTheEndOfItsEdge() throws IOException {
    check(
        """
        robots: 1
        battery: {run_time: 200, charge_time: 50}
        sites: {Dock: {chargers: 1, start: 1}, Far: {target: 1}}
        links: [[Dock, Far, 80]]
        """,
        0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onRandomFloorsWithOrdersAndFaults(int seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    int sites = random.nextInt(2, 5);
    String capacity = random.nextBoolean() ? ", capacity: 3" : "";
    StringBuilder mission = new StringBuilder("robots: " + random.nextInt(1, 4) + "\nsites:\n");
    mission.append("  s0: {chargers: 1, start: 1%s}\n".formatted(capacity));
    List<String> links = new ArrayList<>();
    for (int site = 1; site <= sites; site++) {
      boolean isWaypoint = site < sites && random.nextInt(3) == 0;
      mission.append(
          "  s%d: {%s%s}\n".formatted(site, isWaypoint ? "waypoint: true" : "target: 1", capacity));
      links.add("[s%d, s%d, %d]".formatted(random.nextInt(site), site, random.nextInt(1, 20)));
    }
    mission.append("links: " + links + "\n");
    if (random.nextBoolean()) {
      mission.append(
          "battery: {run_time: %d, charge_time: 20}\n".formatted(random.nextInt(100, 200)));
    }
    List<String> kinds =
        List.of(
            "recall, robots: all, to: s0, for: %d",
            "recall, robots: 1, to: s" + sites + ", for: %d",
            "retarget, target: {s0: %d}",
            "retarget, target: {s" + sites + ": %d}",
            "pause, for: %d",
            "restart, robots: 1, for: %d",
            "block, from: s0, to: s1, for: %d");
    String[] faults = new String[5];
    for (int i = 0; i < faults.length; i++) {
      String kind = kinds.get(random.nextInt(kinds.size())).formatted(random.nextInt(1, 20));
      faults[i] = "{at: %d, type: %s}".formatted(20 * i + random.nextInt(12, 30), kind);
    }
    check(mission.toString(), seed, faults);
  }

  private void check(String text, int seed, String... faults) throws IOException {
    Mission mission = LoggedRuns.mission(text);
    Truth truth = new Truth(mission);
    Path logs = directory.resolve("logs");
    try (JournalFactory journals = JournalFactory.forSimulation(logs)) {
      new AgentsModel(
              mission,
              LinkSettings.DEFAULT,
              LoggedRuns.faults(directory, mission, faults),
              robot -> journals.newJournal())
          .run(new RunSettings(seed, /* durationSeconds= */ 200), truth);
    }
    List<Event> exported = new ArrayList<>();
    LogCli.export("events", logs).forEach(row -> add(row, exported));
    exported.sort(Comparator.comparing(Event::robot));
    truth.events.sort(Comparator.comparing(Event::robot));

    assertThat(truth.events).isNotEmpty();
    assertThat(exported.stream().map(event -> event.robot + " " + event.what))
        .as(text + List.of(faults))
        .containsExactlyElementsOf(
            truth.events.stream().map(event -> event.robot + " " + event.what).toList());
    double lead = exported.get(0).seconds - truth.events.get(0).seconds;
    for (int i = 0; i < exported.size(); i++) {
      assertThat(exported.get(i).seconds - lead)
          .as(exported.get(i).toString())
          .isCloseTo(truth.events.get(i).seconds, within(CLOCKS_AGREE_SECONDS));
    }
  }

  private static void add(JsonObject row, List<Event> events) {
    String what =
        switch (row.get("event").getAsString()) {
          case "departed" ->
              "leaves " + row.get("origin").getAsString() + " for " + row.get("site").getAsString();
          case "arrived" -> "reaches " + row.get("site").getAsString();
          case "duty_changed" ->
              row.get("detail").getAsString().equals("charging") ? "charges" : "";
          default -> "";
        };
    if (!what.isEmpty()) {
      events.add(new Event(row.get("robot").getAsString(), what, row.get("seconds").getAsDouble()));
    }
  }

  private static final class Truth implements RunObserver {
    private final List<Event> events = new ArrayList<>();
    private final List<String> names;

    Truth(Mission mission) {
      names = mission.graph().sites();
    }

    @Override
    public void departed(double seconds, String robot, int from, int to) {
      events.add(new Event(robot, "leaves " + names.get(from) + " for " + names.get(to), seconds));
    }

    @Override
    public void arrived(double seconds, String robot, int site) {
      events.add(new Event(robot, "reaches " + names.get(site), seconds));
    }

    @Override
    public void dutyChanged(double seconds, String robot, Duty duty) {
      if (duty == Duty.DUTY_CHARGING) {
        events.add(new Event(robot, "charges", seconds));
      }
    }
  }
}
