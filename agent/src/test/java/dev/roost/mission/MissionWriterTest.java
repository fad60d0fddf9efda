package dev.roost.mission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.graph.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MissionWriterTest {
  private static final List<String> AWKWARD_NAMES =
      List.of(
          "no",
          "01",
          "1e3",
          "Halle Süd",
          "a/b",
          "#1",
          "null",
          "~",
          "<<",
          "*a",
          "&a",
          "!a",
          "a: b",
          "a #b",
          "[a]",
          "1,5",
          " a",
          "a ",
          "\"",
          "'",
          "\\n",
          "---",
          "倉庫",
          "🐦",
          "a\u00A0b",
          "a\u2028b",
          "\uFEFFa",
          "10%",
          "+",
          "-",
          "? a",
          "a  b");

  @Test
  void writesWhatAPersonWould() {
    String text =
        """
        format: 1
        name: depot
        robots: 12
        duration: 90
        zones:
          east: {brokers: ["mqtt://a:1883", "mqtt://b:1883"]}
        sites:
          A: {target: 0.1, start: 3, position: [-1.5, 20], zone: east}
          "01": {target: 0.9, zone: east}
          Halle Süd: {target: 0, zone: east}
        travel_time: 4
        links: [[A, "01"]]
        one_way: [["01", Halle Süd, 12.5]]
        """;

    assertThat(MissionWriter.write(parse(text))).startsWith(text);
  }

  @Test
  void anyMissionComesBackExactly() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 15; round++) {
      Mission mission = randomMission(random);

      Mission copy = parse(MissionWriter.write(mission));

      assertThat(copy.name()).isEqualTo(mission.name());
      assertThat(copy.robots()).isEqualTo(mission.robots());
      assertThat(copy.durationSeconds()).isEqualTo(mission.durationSeconds());
      assertThat(copy.sites()).isEqualTo(mission.sites());
      assertThat(copy.graph().edges()).isEqualTo(mission.graph().edges());
      assertThat(copy.zoneBrokers()).isEqualTo(mission.zoneBrokers());
      assertThat(copy.law()).isEqualTo(mission.law());
    }
  }

  @Test
  void theLargestMissionComesBack() {
    int size = MissionLimits.MAX_SITES;
    Mission mission =
        Mission.builder()
            .robots(MissionLimits.MAX_ROBOTS)
            .sites(IntStream.range(0, size).mapToObj(i -> new Site("🐦" + i, 1, i)).toList())
            .edges(IntStream.range(1, size).mapToObj(i -> new Edge(i - 1, i, i)).toList())
            .build();

    assertThat(parse(MissionWriter.write(mission)).graph()).isEqualTo(mission.graph());
  }

  private static Mission randomMission(SplittableRandom random) {
    String name = AWKWARD_NAMES.get(random.nextInt(AWKWARD_NAMES.size()));
    List<Site> sites = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (String site : AWKWARD_NAMES) {
      for (int to = 0; to < AWKWARD_NAMES.size(); to++) {
        if (to != sites.size() && random.nextInt(5) == 0) {
          edges.add(new Edge(sites.size(), to, random.nextInt(3) > 0 ? 1.125 : any(random)));
        }
      }
      Site.Position position = new Site.Position(-any(random), any(random));
      sites.add(new Site(site, any(random), any(random), position, name));
    }
    return Mission.builder()
        .name(name)
        .robots(random.nextInt(1, 10_000))
        .durationSeconds(any(random))
        .zoneBrokers(Map.of(name, List.of("mqtts://[::1]:8883")))
        .sites(sites)
        .edges(edges)
        .law(new LawSpec.Quadratic(any(random), Double.POSITIVE_INFINITY))
        .build();
  }

  private static double any(SplittableRandom random) {
    return random.nextDouble() * Math.pow(10, random.nextInt(-12, 20));
  }

  private static Mission parse(String text) {
    return MissionReader.parse(text, "mission.yaml", warning -> {});
  }

  @Test
  void keepsWaypointsLevelsAndWhatAMapKnowsOfItsEdges() {
    Mission mission =
        MissionReader.parse(
            """
      sites: {A: {target: 1, level: L1}, w: {waypoint: true}, B: {}}
      links: [{from: A, to: w, id: e1, max_speed: 0.5}]
      one_way: [{from: w, to: B, id: "2", travel_time: 3}, {from: B, to: w, id: "3", travel_time: 3}]
      """,
            "test",
            warning -> {});
    Mission again = MissionReader.parse(MissionWriter.write(mission), "test", warning -> {});

    assertThat(again.sites())
        .containsExactly(
            new Site("A", 1, 0).withLevel("L1"),
            new Site("w", 0, 0).withWaypoint(true),
            new Site("B", 0, 0));
    assertThat(again.graph().edges())
        .containsExactly(
            new Edge(0, 1, 0).withId("e1").withMaxSpeed(0.5),
            new Edge(1, 0, 0).withId("e1").withMaxSpeed(0.5),
            new Edge(1, 2, 3).withId("2"),
            new Edge(2, 1, 3).withId("3"));
    assertThat(again.startShares()).containsExactly(0.5, 0, 0.5);
  }
}
