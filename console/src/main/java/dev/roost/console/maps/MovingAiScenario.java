package dev.roost.console.maps;

import dev.roost.InputException;
import dev.roost.document.DocumentLimits;
import dev.roost.document.SourceLine;
import dev.roost.document.Spelling;
import dev.roost.mission.MissionLimits;
import dev.roost.mission.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pairs of a start and a goal on a Moving AI grid. Any robot may take any of the goals. */
final class MovingAiScenario {
  private static final Pattern HEAD = Pattern.compile("(?i)\\s*+version\\h++[\\d.]++\\h*+\\n");

  /** A bucket, the grid's file, its width and height, the start, the goal, and their distance. */
  private static final Pattern PAIR =
      Pattern.compile(
          "\\d++\\h++(.+?)\\h++\\d++\\h++\\d++\\h++(\\d{1,9})\\h++(\\d{1,9})\\h++(\\d{1,9})\\h++(\\d{1,9})\\h++[\\d.]++");

  private record Pair(String grid, String start, String goal, SourceLine place) {}

  private final List<Pair> pairs = new ArrayList<>();

  MovingAiScenario(String text, String source) {
    DocumentLimits.estimate(text, source, "\n", 9);
    List<String> lines = text.lines().map(String::strip).toList();
    for (int line = 0; line < lines.size(); line++) {
      SourceLine place = new SourceLine(source, line + 1);
      Matcher pair = PAIR.matcher(lines.get(line));
      if (pair.matches()) {
        pairs.add(new Pair(pair.group(1), cell(pair, 2), cell(pair, 4), place));
      } else if (!lines.get(line).isEmpty() && !isScenario(lines.get(line) + "\n")) {
        throw place.error(
            "expected a bucket, a map, its width and height, a start, a goal and a length here");
      }
    }
    if (pairs.isEmpty()) {
      throw new InputException(source + " has no starts and goals; is it the right file?");
    }
  }

  static boolean isScenario(String text) {
    return HEAD.matcher(text).lookingAt();
  }

  /** The grid that it names, which must lie beside the scenario's file. */
  Path gridBeside(Path file) {
    String name = pairs.get(0).grid().replaceFirst(".*[/\\\\]", "");
    if (MissionLimits.faultOfName(name).isPresent()
        || !Files.isRegularFile(file.resolveSibling(name))) {
      throw pairs
          .get(0)
          .place()
          .error(
              "the grid "
                  + Spelling.quote(name)
                  + " is not beside this scenario; import the grid, and add --scenario "
                  + file);
    }
    return file.resolveSibling(name);
  }

  int size() {
    return pairs.size();
  }

  /** The first pairs give the starts and the targets. A cell that is no goal becomes a waypoint. */
  List<Site> applyTo(List<Site> cells, int robots, ImportNotes notes) {
    if (robots < pairs.size()) {
      notes.add(
          "took the first %s of the scenario's %s starts and goals (--robots takes more)"
              .formatted(robots, pairs.size()));
    }
    Set<String> names = Set.copyOf(cells.stream().map(Site::name).toList());
    Map<String, Integer> starts = new HashMap<>();
    Map<String, Integer> goals = new HashMap<>();
    for (Pair pair : pairs.subList(0, Math.min(robots, pairs.size()))) {
      if (!names.contains(pair.start()) || !names.contains(pair.goal())) {
        throw pair.place()
            .error(
                "this start or goal is no free cell of the map; the scenario is for "
                    + Spelling.quote(pair.grid()));
      }
      starts.merge(pair.start(), 1, Integer::sum);
      goals.merge(pair.goal(), 1, Integer::sum);
    }
    return cells.stream()
        .map(
            cell ->
                cell.withStart(starts.getOrDefault(cell.name(), 0))
                    .withTarget(goals.getOrDefault(cell.name(), 0))
                    .withWaypoint(!goals.containsKey(cell.name()) && !SiteLimits.needsStops(cell)))
        .toList();
  }

  private static String cell(Matcher pair, int group) {
    return MovingAiReader.cellName(
        Integer.parseInt(pair.group(group)), Integer.parseInt(pair.group(group + 1)));
  }
}
