package dev.roost.console.logs.replay;

import dev.roost.adapter.log.TimedEntry;
import dev.roost.console.logs.read.SeriesCursor;
import dev.roost.harness.released.LoggedAgent;
import dev.roost.harness.released.LoggedCore;
import dev.roost.proto.LogEntry.Action;
import dev.roost.proto.LogEntry.Start;
import dev.roost.proto.LogEntry.Step;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Feeds one robot's series through the core that wrote it, and compares every output with the
 * log's.
 */
public final class Replay {
  /** Follows a replay. It also sees the steps that could not be confirmed, to the log's end. */
  public interface Listener {
    void saw(long nanos, Step step, boolean confirmed);
  }

  private record Running(LoggedAgent agent, long monotonicOffsetNanos) {}

  private final SeriesCursor cursor;
  private final ReplayLaws laws;
  private @Nullable Running running;
  private @Nullable ReplayResult failure;
  private long steps;
  private long decisions;
  private long gaps;
  private long unchecked;

  private Replay(SeriesCursor cursor, ReplayLaws laws) {
    this.cursor = cursor;
    this.laws = laws;
    laws.nextRobot();
  }

  public static ReplayResult run(SeriesCursor cursor, ReplayLaws laws, Listener listener) {
    return new Replay(cursor, laws).run(listener);
  }

  private ReplayResult run(Listener listener) {
    for (TimedEntry entry = cursor.next(); entry != null; entry = cursor.next()) {
      if (cursor.missing() > 0 || entry.body().getStart().hasGap()) {
        gaps++;
        running = null;
      }
      if (failure == null) {
        laws.expect(entry.body().hasStep() ? entry.body().getStep() : null);
        failure = check(entry).map(fault -> laws.missing().orElse(fault)).orElse(null);
      }
      if (entry.body().hasStep()) {
        listener.saw(entry.nanos(), entry.body().getStep(), failure == null && running != null);
      }
    }
    return failure == null
        ? new ReplayResult.Confirmed(steps, decisions, gaps, unchecked)
        : failure;
  }

  private Optional<ReplayResult> check(TimedEntry entry) {
    try {
      if (entry.body().hasStart()) {
        return resume(entry);
      }
      return entry.body().hasStep() ? step(entry) : Optional.empty();
    } catch (RuntimeException refusal) {
      return Optional.of(diverged(entry, "  the core cannot take this entry: " + refusal));
    }
  }

  private Optional<ReplayResult> resume(TimedEntry entry) {
    Start start = entry.body().getStart();
    Optional<LoggedCore> core = laws.core(start.getCoreVersion());
    if (core.isEmpty()) {
      return Optional.of(
          new ReplayResult.OtherCore(start.getCoreVersion(), start.getRoostVersion()));
    }
    if (running != null && !running.agent().snapshot().equals(start.getSnapshot())) {
      return Optional.of(
          diverged(entry, "  the agent's state is not that of the snapshot which opens this file"));
    }
    LoggedAgent agent = core.get().restore(start.getSnapshot());
    running = new Running(agent, start.getMonotonicNanos() - entry.nanos());
    return Optional.empty();
  }

  private Optional<ReplayResult> step(TimedEntry entry) {
    if (running == null) {
      unchecked++;
      return Optional.empty();
    }
    Step logged = entry.body().getStep();
    long nowNanos = entry.nanos() + running.monotonicOffsetNanos();
    Step replayed = running.agent().step(nowNanos, logged);
    steps++;
    decisions += logged.getActionsList().stream().filter(Action::hasDecision).count();
    if (replayed.equals(logged)) {
      return Optional.empty();
    }
    // Fields that this version does not know are no difference.
    return Difference.between("step", logged, replayed)
        .map(
            difference ->
                diverged(
                    entry,
                    "  input:    %s\n  field:    %s\n  logged:   %s\n  replayed: %s"
                        .formatted(
                            inputOf(logged),
                            difference.field(),
                            difference.logged(),
                            difference.replayed())));
  }

  private ReplayResult diverged(TimedEntry entry, String details) {
    return new ReplayResult.Diverged(
        String.format(
            Locale.ROOT,
            "entry %s of %s, after %,d steps:\n%s",
            Integer.toUnsignedString(entry.number()),
            cursor.file(),
            steps,
            details));
  }

  private static String inputOf(Step step) {
    if (step.getInputCase() == Step.InputCase.INPUT_NOT_SET) {
      return "the passing of time";
    }
    return Difference.oneLine(
        step.toBuilder().clearActions().clearWaitNanos().clearStatus().clearRevision().build());
  }
}
