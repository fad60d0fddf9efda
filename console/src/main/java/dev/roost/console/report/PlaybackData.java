package dev.roost.console.report;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import dev.roost.console.page.MapDrawing;
import dev.roost.console.page.MapNames;
import dev.roost.console.page.Way;
import dev.roost.graph.SiteGraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run as the report's map plays it, in the shape of {@code report/data.d.ts}.
 *
 * @param counts only for a sample of the robots, whose tracks do not give them
 */
record PlaybackData(
    MapDrawing drawing,
    List<Track> tracks,
    double sliceSeconds,
    List<Awaited> awaited,
    double waitSliceSeconds,
    List<Closed> closures,
    List<List<Integer>> targets,
    @Nullable List<List<Integer>> counts) {
  /** A larger map would make the page too heavy to open. */
  static final int MAX_PLACES_AND_EDGES = 60_000;

  record Track(String robot, List<Long> steps, List<Long> waits, List<Long> charges) {}

  /** A place, lane or shared capacity that some robot waited to enter. */
  record Awaited(String name, @Nullable Way at) {}

  record Closed(int from, int to, double since, @Nullable Double until) {}

  /** Null for a run without robots, and for a map that is too large. */
  static JsonElement of(RunFindings findings) {
    Playback playback = findings.playback();
    List<Track> tracks = new ArrayList<>();
    Map<String, Integer> awaited = new LinkedHashMap<>();
    ToIntFunction<String> indexOfAwaited =
        name -> name.isEmpty() ? -1 : awaited.computeIfAbsent(name, unused -> awaited.size());
    playback
        .tracks()
        .forEach(
            (robot, track) ->
                tracks.add(
                    new Track(
                        robot,
                        numbers(track),
                        numbers(playback.waits().of(robot), indexOfAwaited),
                        numbers(playback.charges().of(robot), percent -> percent))));
    if (tracks.isEmpty() || isTooLarge(findings.mission().graph())) {
      return JsonNull.INSTANCE;
    }
    PlaybackData data =
        new PlaybackData(
            MapDrawing.of(findings.mission(), 0),
            tracks,
            playback.sliceSeconds(),
            awaited.keySet().stream()
                .map(
                    name -> new Awaited(name, MapNames.find(name, findings.mission()).orElse(null)))
                .toList(),
            playback.waits().sliceSeconds(),
            playback.closedSpells().stream().map(PlaybackData::closed).toList(),
            changes(findings.curves().targets()),
            playback.followsEveryRobot() ? null : changes(findings.curves().counts()));
    // This one leaves nulls out, and most of a large map's values are null.
    return new Gson().toJsonTree(data);
  }

  static boolean isTooLarge(SiteGraph map) {
    return map.size() + map.edges().size() > MAX_PLACES_AND_EDGES;
  }

  private static List<Long> numbers(RobotTrack track) {
    List<Long> numbers = new ArrayList<>();
    long lastMillis = 0;
    for (RobotTrack.Step step : track.steps()) {
      long sinceMillis = Math.round(1000 * step.sinceSeconds());
      numbers.add(sinceMillis - lastMillis);
      numbers.add(Math.round(1000 * step.untilSeconds()) - sinceMillis);
      numbers.add((long) step.from());
      numbers.add((long) step.to());
      numbers.add((long) List.of(RobotTrack.State.values()).indexOf(step.state()));
      lastMillis = sinceMillis;
    }
    return numbers;
  }

  private static <T> List<Long> numbers(List<Readings.Change<T>> changes, ToIntFunction<T> code) {
    return changes.stream()
        .flatMap(
            change ->
                Stream.of(
                    Math.round(1000 * change.seconds()), (long) code.applyAsInt(change.value())))
        .toList();
  }

  private static Closed closed(Playback.ClosedSpell spell) {
    Double until = Double.isFinite(spell.untilSeconds()) ? spell.untilSeconds() : null;
    return new Closed(spell.way().from(), spell.way().to(), spell.sinceSeconds(), until);
  }

  /** For each place, every row where its value changes, followed by the new value. */
  private static List<List<Integer>> changes(double[][] rows) {
    return IntStream.range(0, rows[0].length)
        .mapToObj(
            place ->
                IntStream.range(0, rows.length)
                    .filter(row -> rows[row][place] != (row == 0 ? 0 : rows[row - 1][place]))
                    .flatMap(row -> IntStream.of(row, (int) rows[row][place]))
                    .boxed()
                    .toList())
        .toList();
  }
}
