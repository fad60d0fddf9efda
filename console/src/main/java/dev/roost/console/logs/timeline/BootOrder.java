package dev.roost.console.logs.timeline;

import static java.util.Comparator.comparingLong;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A robot with no battery clock wakes at the same date each time, so only the numbers of its files
 * tell the order of its boots. This moves groups of logs in time until they keep to that order. A
 * clock that was never set is in the past, so it is the later boot that moves, if it can.
 */
final class BootOrder {
  private static final Pattern NUMBERED = Pattern.compile(".+\\.(\\d{6,18})\\.mcap");
  private static final long BETWEEN_BOOTS_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** Numbers begin again once a robot's folder has been emptied, so they hold within a folder. */
  private record Writer(String robot, Path folder) {}

  private record Boot(int group, AlignedSeries series) {
    long withGapNanos() {
      return series.endNanos() - series.startNanos() + BETWEEN_BOOTS_NANOS;
    }
  }

  /** One of a robot's boots, which are in order. */
  private record Turn(List<Boot> boots, int index) {}

  private final List<List<AlignedSeries>> groups;
  private final List<List<Turn>> turnsByGroup = new ArrayList<>();
  private final long[] shiftNanos;
  private final boolean[] visited;
  private final boolean[] placed;

  private BootOrder(List<List<AlignedSeries>> groups) {
    this.groups = groups;
    shiftNanos = new long[groups.size()];
    visited = new boolean[groups.size()];
    placed = new boolean[groups.size()];
    Map<Writer, TreeMap<Long, Boot>> byWriter = new LinkedHashMap<>();
    for (int group = 0; group < groups.size(); group++) {
      turnsByGroup.add(new ArrayList<>());
      for (AlignedSeries series : groups.get(group)) {
        Path file = firstFile(series).toAbsolutePath();
        Matcher name = NUMBERED.matcher(file.getFileName().toString());
        if (series.series().isRecording()) {
          visited[group] = true;
          placed[group] = true;
        } else if (name.matches()) {
          byWriter
              .computeIfAbsent(
                  new Writer(series.series().robot(), file.resolveSibling("")),
                  unused -> new TreeMap<>())
              .put(Long.parseLong(name.group(1)), new Boot(group, series));
        }
      }
    }
    for (TreeMap<Long, Boot> numbered : byWriter.values()) {
      List<Boot> boots = List.copyOf(numbered.values());
      for (int i = 0; i < boots.size(); i++) {
        turnsByGroup.get(boots.get(i).group()).add(new Turn(boots, i));
      }
    }
  }

  /** The same groups, in the same order. */
  static List<List<AlignedSeries>> apply(
      List<List<AlignedSeries>> groups, Consumer<String> warnings) {
    BootOrder order = new BootOrder(groups);
    List<Integer> earliestFirst =
        IntStream.range(0, groups.size())
            .boxed()
            .sorted(comparingLong(order::earliestTurn))
            .toList();
    earliestFirst.forEach(order::place);
    List<Integer> moved =
        earliestFirst.stream().filter(group -> order.shiftNanos[group] != 0).toList();
    if (!moved.isEmpty()) {
      warnings.accept(
          "the clocks of %s group(s) of logs, such as that of %s, put a robot's boots out of order, so they were put in the order of their files; their dates, and the time between the boots, are unknown"
              .formatted(moved.size(), firstFile(groups.get(moved.get(0)).get(0))));
    }
    return IntStream.range(0, groups.size()).mapToObj(order::shifted).toList();
  }

  private long earliestTurn(int group) {
    return turnsByGroup.get(group).stream().mapToInt(Turn::index).min().orElse(0);
  }

  private void place(int group) {
    if (visited[group]) {
      return;
    }
    visited[group] = true;
    for (Turn turn : turnsByGroup.get(group)) {
      // A boot that lies between two of this group's has to wait for it.
      List<Boot> earlier = turn.boots().subList(0, turn.index());
      if (!earlier.isEmpty() && earlier.stream().noneMatch(boot -> boot.group() == group)) {
        place(earlier.get(earlier.size() - 1).group());
      }
    }
    long least = Long.MIN_VALUE;
    long most = Long.MAX_VALUE;
    for (Turn turn : turnsByGroup.get(group)) {
      least = Math.max(least, leastShift(turn));
      most = Math.min(most, mostShift(turn));
    }
    shiftNanos[group] = Math.max(least, Math.min(most, 0));
    placed[group] = true;
  }

  /** To begin after the last placed boot before it, with room for those in between. */
  private long leastShift(Turn turn) {
    long room = 0;
    for (int i = turn.index() - 1; i >= 0; i--) {
      Boot other = turn.boots().get(i);
      if (placed[other.group()]) {
        long overlap =
            other.series().endNanos() + shiftNanos[other.group()] + room - own(turn).startNanos();
        return overlap > 0 ? overlap + BETWEEN_BOOTS_NANOS : overlap;
      }
      room += other.withGapNanos();
    }
    return Long.MIN_VALUE;
  }

  private long mostShift(Turn turn) {
    long room = 0;
    for (int i = turn.index() + 1; i < turn.boots().size(); i++) {
      Boot other = turn.boots().get(i);
      if (placed[other.group()]) {
        long slack =
            other.series().startNanos() + shiftNanos[other.group()] - room - own(turn).endNanos();
        return slack < 0 ? slack - BETWEEN_BOOTS_NANOS : slack;
      }
      room += other.withGapNanos();
    }
    return Long.MAX_VALUE;
  }

  private static AlignedSeries own(Turn turn) {
    return turn.boots().get(turn.index()).series();
  }

  private List<AlignedSeries> shifted(int group) {
    return groups.get(group).stream().map(series -> series.shifted(shiftNanos[group])).toList();
  }

  private static Path firstFile(AlignedSeries series) {
    return series.series().files().get(0).path();
  }
}
