package dev.roost.console.maps;

import static java.util.stream.Collectors.joining;

import dev.roost.document.Yaml;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A mission to start from. Its sites fill rows of {@code columns}; a chain or ring is one row. */
record StarterMission(Shape shape, int sites, int columns) {
  enum Shape {
    CHAIN,
    RING,
    GRID
  }

  private static final int SPACING_METRES = 10;
  private static final int LETTERS = 26;

  private static final String TEMPLATE =
      """
      # A Roost mission. Try it with 'roost check FILE', 'roost simulate FILE' or 'roost emulate FILE'.

      # Also names the swarm: robots hear only those whose mission has the same name.
      name: %s

      # For simulation. A real swarm learns its size.
      robots: %s

      # target:   the site's part of the swarm, as a share (0.25), a percentage (25%%) or a count
      # start:    the same, at the start of a simulation; one that is left out is 0
      # position: [x, y] in metres; optional
      sites:
      %s
      # Two-way edges. A third value is the edge's own travel time in seconds: [A, B, 12.5]
      links:
      %s
      # Edges that lead only from the first site to the second.
      one_way: []

      # Seconds for a move in simulation, on edges with no time of their own.
      travel_time: 1

      # How robots decide to move. 'settle' ends on the exact target counts in close to the fewest moves.
      law: {type: settle}
      """;

  String text(String name, int robots) {
    return TEMPLATE.formatted(
        Yaml.scalar(name),
        robots,
        IntStream.range(0, sites).mapToObj(this::siteLine).collect(joining()),
        IntStream.range(0, sites).boxed().flatMap(this::linkLines).collect(joining()));
  }

  /** The whole swarm starts at the first site, so that a run has something to show. */
  private String siteLine(int site) {
    return "  %s: {target: 1, start: %s, position: %s}\n"
        .formatted(name(site), site == 0 ? 1 : 0, Yaml.flow(position(site)));
  }

  private List<Double> position(int site) {
    if (shape != Shape.RING) {
      int row = site / columns;
      return List.of((double) SPACING_METRES * (site % columns), (double) SPACING_METRES * row);
    }
    double radius = SPACING_METRES / (2 * Math.sin(Math.PI / sites));
    double angle = 2 * Math.PI * site / sites;
    return Stream.of(Math.cos(angle), Math.sin(angle))
        .map(unit -> Math.rint(100 * radius * unit) / 100)
        .toList();
  }

  private Stream<String> linkLines(int site) {
    IntStream next =
        shape == Shape.RING
            ? IntStream.of((site + 1) % sites)
            : (site + 1) % columns == 0
                ? IntStream.of(site + columns)
                : IntStream.of(site + 1, site + columns);
    return next.filter(other -> other < sites)
        .mapToObj(other -> "  - [" + name(site) + ", " + name(other) + "]\n");
  }

  private String name(int site) {
    if (shape == Shape.GRID) {
      return "r" + (site / columns + 1) + "c" + (site % columns + 1);
    }
    return Yaml.scalar(sites <= LETTERS ? Character.toString('A' + site) : "S" + (site + 1));
  }
}
