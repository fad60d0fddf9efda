package dev.roost.console.logs.read;

import static java.util.Comparator.comparingInt;

import dev.roost.adapter.log.LogFormat;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.proto.LogEntry.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the writer of each entry in a merge of logs of release 0.1, whose entries carry none.
 *
 * <p>Some entries name their robot. Others share a channel with those, if the merge kept channels
 * apart. An agent's deadline links most of the rest to the entry before or after. What is then left
 * goes to the writer whose numbers and times have a gap that it fits.
 */
final class EntryMatcher {
  private static final class Clue {
    final int number;
    final long nanos;
    final long deadlineNanos;
    final boolean isTick;
    final int channel;
    @Nullable Integer writer;
    @Nullable Clue next;
    boolean followsAnother;

    Clue(TimedEntry entry, int channel) {
      Step step = entry.body().getStep();
      number = entry.number();
      nanos = entry.nanos();
      deadlineNanos = nanos + step.getWaitNanos();
      isTick = entry.body().hasStep() && step.getInputCase() == Step.InputCase.INPUT_NOT_SET;
      this.channel = channel;
      writer =
          entry.body().getWriter() != 0
              ? Integer.valueOf(entry.body().getWriter())
              : LogWriter.namedIn(entry.body())
                  .map(by -> LogFormat.writerOf(by.boot()))
                  .orElse(null);
    }
  }

  private record Deadline(int number, long nanos) {}

  private final List<Clue> clues = new ArrayList<>();

  /** For each writer, the times of the entries that are known to be its own, by their numbers. */
  private final Map<Integer, TreeMap<Integer, Long>> known = new LinkedHashMap<>();

  private int guesses;

  /** Reads the whole file, and keeps some numbers for each entry. */
  EntryMatcher(LogReader reader) {
    for (TimedEntry entry = reader.next(); entry != null; entry = reader.next()) {
      clues.add(new Clue(entry, reader.channel()));
    }
    if (reader.channels().keepsInputsApart()) {
      matchByChannel();
    }
    linkByDeadline();
    List<List<Clue>> open = new ArrayList<>();
    for (List<Clue> run : runs()) {
      run.stream()
          .map(clue -> clue.writer)
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresentOrElse(writer -> assign(run, writer), () -> open.add(run));
    }
    fillGaps(open);
  }

  /** Of the file's entry with this index; null if it fits no writer. */
  @Nullable Integer writerOf(int index) {
    return clues.get(index).writer;
  }

  /** How many entries would have fitted another writer as well. */
  int guesses() {
    return guesses;
  }

  private void matchByChannel() {
    Map<Integer, List<Integer>> writers = new HashMap<>();
    for (Clue clue : clues) {
      List<Integer> onChannel = writers.computeIfAbsent(clue.channel, id -> new ArrayList<>());
      if (clue.writer != null && !onChannel.contains(clue.writer)) {
        onChannel.add(clue.writer);
      }
    }
    for (Clue clue : clues) {
      List<Integer> onChannel = writers.getOrDefault(clue.channel, List.of());
      if (onChannel.size() == 1) {
        clue.writer = onChannel.get(0);
      }
    }
  }

  /** A step leaves its deadline as it was, or else is the tick that the deadline asked for. */
  private void linkByDeadline() {
    Map<Deadline, List<Clue>> waiting = new HashMap<>();
    for (Clue clue : clues) {
      Deadline deadline = new Deadline(clue.number, clue.deadlineNanos);
      waiting.computeIfAbsent(deadline, unused -> new ArrayList<>(1)).add(clue);
    }
    for (Clue clue : clues) {
      Deadline met = new Deadline(clue.number - 1, clue.isTick ? clue.nanos : clue.deadlineNanos);
      List<Clue> before = waiting.getOrDefault(met, List.of());
      if (before.size() == 1 && before.get(0).next == null) {
        before.get(0).next = clue;
        clue.followsAnother = true;
      }
    }
  }

  private List<List<Clue>> runs() {
    List<List<Clue>> runs = new ArrayList<>();
    for (Clue first : clues) {
      if (!first.followsAnother) {
        List<Clue> run = new ArrayList<>();
        for (Clue clue = first; clue != null; clue = clue.next) {
          run.add(clue);
        }
        runs.add(run);
      }
    }
    return runs;
  }

  /** Each run that only one writer fits may close the choice for another. */
  private void fillGaps(List<List<Clue>> runs) {
    List<List<Clue>> open = runs;
    for (int before = Integer.MAX_VALUE; open.size() < before; ) {
      before = open.size();
      List<List<Clue>> left = new ArrayList<>();
      for (List<Clue> run : open) {
        List<Integer> fitting = writersThatFit(run);
        if (fitting.size() == 1) {
          assign(run, fitting.get(0));
        } else {
          left.add(run);
        }
      }
      open = left;
    }
    // One by one and by number, so that an early guess cannot leave a later run without room.
    List<Clue> rest =
        open.stream().flatMap(List::stream).sorted(comparingInt(clue -> clue.number)).toList();
    for (Clue clue : rest) {
      List<Integer> fitting = writersThatFit(List.of(clue));
      (fitting.isEmpty() ? known.keySet() : fitting)
          .stream()
              .filter(writer -> !timesOf(writer).containsKey(clue.number))
              .findFirst()
              .ifPresent(writer -> assign(List.of(clue), writer));
    }
    guesses = rest.size();
  }

  /** Those whose own entries adjoin the run, if there are any, and else all that have room. */
  private List<Integer> writersThatFit(List<Clue> run) {
    Clue first = run.get(0);
    Clue last = run.get(run.size() - 1);
    List<Integer> adjoining = new ArrayList<>();
    List<Integer> withRoom = new ArrayList<>();
    known.forEach(
        (writer, times) -> {
          Map.Entry<Integer, Long> before = times.floorEntry(last.number);
          Map.Entry<Integer, Long> after = times.higherEntry(last.number);
          if ((before == null
                  || (before.getKey() < first.number && before.getValue() <= first.nanos))
              && (after == null || after.getValue() >= last.nanos)) {
            withRoom.add(writer);
            if (times.containsKey(first.number - 1) || times.containsKey(last.number + 1)) {
              adjoining.add(writer);
            }
          }
        });
    return adjoining.isEmpty() ? withRoom : adjoining;
  }

  private Map<Integer, Long> timesOf(int writer) {
    return known.computeIfAbsent(writer, unused -> new TreeMap<>());
  }

  private void assign(List<Clue> run, int writer) {
    for (Clue clue : run) {
      clue.writer = Objects.requireNonNullElse(clue.writer, writer);
      timesOf(clue.writer).put(clue.number, clue.nanos);
    }
  }
}
