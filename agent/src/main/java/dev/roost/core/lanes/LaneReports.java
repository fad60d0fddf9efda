package dev.roost.core.lanes;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.proto.LaneReport;
import dev.roost.proto.LaneReport.State;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The lanes on which moves have lately failed. Robots tell their counters, and censuses carry every
 * report to everyone. Reports hold their age, so that all robots reopen and forget a lane together.
 */
public final class LaneReports {
  private static final int MAX_LANES = 128;
  private static final long TOLD_FOR = 600 * SECOND;

  /** Longer than reports are told, so that a late copy cannot bring one back. */
  private static final long KEPT_FOR = TOLD_FOR + 60 * SECOND;

  private static final long FIRST_CLOSURE = 15 * SECOND;
  private static final int MOST_DOUBLINGS = 3;

  private final SortedMap<Integer, Entry> entries = new TreeMap<>();
  private int changes;
  private long nextChangeAt = NEVER;

  /** The report's own age is left at 0. */
  private record Entry(LaneReport report, long at) {
    long heldUntil() {
      return at + report.getHoldMs() * MILLISECOND;
    }

    long crossedAt() {
      return report.hasCrossedBeforeMs()
          ? at - report.getCrossedBeforeMs() * MILLISECOND
          : LONG_AGO;
    }
  }

  /** The lane that an edge belongs to. */
  public static int laneOf(SiteGraph places, int edge) {
    int back = places.edgeBetween(places.edge(edge).to(), places.edge(edge).from());
    return back < 0 ? edge : Math.min(edge, back);
  }

  /** Rises whenever a report changes, or a lane opens. */
  public int changes() {
    return changes;
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** A lane with no report is clear. */
  public LaneReport of(int lane) {
    Entry entry = entries.get(lane);
    return entry == null ? LaneReport.newBuilder().setLane(lane).build() : entry.report;
  }

  public List<LaneReport> all() {
    return entries.values().stream().map(Entry::report).toList();
  }

  /** Whether the closure, or the trial, that the lane's report tells of still lasts. */
  public boolean isHeld(long now, int lane) {
    Entry entry = entries.get(lane);
    return entry != null && now < entry.heldUntil();
  }

  /** When a robot last set out on the lane and got through, as far as is known. */
  public long crossedAt(int lane) {
    Entry entry = entries.get(lane);
    return entry == null ? LONG_AGO : entry.crossedAt();
  }

  /** The edges that nobody may take now. */
  public BitSet closedEdges(long now, SiteGraph places) {
    return edgesWhere(
        places, report -> report.getState() == State.BLOCKED && isHeld(now, report.getLane()));
  }

  /** A lane that has failed one robot alone gets a second try before that robot goes round. */
  public BitSet edgesMistrustedBy(long boot, SiteGraph places) {
    return edgesWhere(
        places,
        report ->
            report.getState() == State.SUSPECT
                && report.getWitness() == boot
                && report.getFailures() >= 2);
  }

  private BitSet edgesWhere(SiteGraph places, Predicate<LaneReport> test) {
    BitSet edges = new BitSet();
    for (Entry entry : entries.values()) {
      if (test.test(entry.report)) {
        Edge edge = places.edge(entry.report.getLane());
        edges.set(entry.report.getLane());
        edges.set(Math.max(entry.report.getLane(), places.edgeBetween(edge.to(), edge.from())));
      }
    }
    return edges;
  }

  /** One robot that fails makes the lane suspect. A second one closes it, for longer each time. */
  public void failed(long now, int lane, long boot) {
    LaneReport known = of(lane);
    if (known.getState() == State.BLOCKED && isHeld(now, lane)) {
      return;
    }
    boolean alone =
        known.getState() == State.CLEAR
            || (known.getState() == State.SUSPECT && known.getWitness() == boot);
    int failures = known.getState() == State.SUSPECT && !alone ? 2 : known.getFailures() + 1;
    report(
        now,
        known.toBuilder().setWitness(boot).setFailures(failures),
        alone ? State.SUSPECT : State.BLOCKED,
        alone ? 0 : closure(failures));
  }

  private static long closure(int failures) {
    return FIRST_CLOSURE << Math.max(0, Math.min(failures - 2, MOST_DOUBLINGS));
  }

  /** The robot is trying a blocked lane again, and the others should wait for the outcome. */
  public void trying(long now, int lane, long boot, long span) {
    report(now, of(lane).toBuilder().setWitness(boot), State.ON_TRIAL, Math.min(span, TOLD_FOR));
  }

  /** A robot has got through, or has found that its own drive was at fault. */
  public void clear(long now, int lane, long boot) {
    report(now, of(lane).toBuilder().setWitness(boot).setFailures(0), State.CLEAR, 0);
  }

  /** Adds to a lane's report that a robot which set out at this time got through. */
  public void vouch(int lane, long setOutAt) {
    Entry entry = entries.get(lane);
    if (entry != null) {
      put(
          withCrossing(
              entry.report.toBuilder().setSerial(entry.report.getSerial() + 1), entry.at, setOutAt),
          entry.at);
    }
  }

  private void report(long now, LaneReport.Builder next, State state, long hold) {
    next.setSerial(next.getSerial() + 1).setState(state).setHoldMs((int) (hold / MILLISECOND));
    put(withCrossing(next, now, crossedAt(next.getLane())), now);
  }

  private static LaneReport withCrossing(LaneReport.Builder report, long at, long crossedAt) {
    return (at - crossedAt > KEPT_FOR
            ? report.clearCrossedBeforeMs()
            : report.setCrossedBeforeMs((int) ((at - crossedAt) / MILLISECOND)))
        .build();
  }

  /** Takes the reports that are news. */
  public void hear(long now, List<LaneReport> reports, SiteGraph places) {
    for (LaneReport heard : reports) {
      long age = heard.getAgeMs() * MILLISECOND;
      boolean sound =
          heard.getLane() >= 0
              && heard.getLane() < places.edges().size()
              && heard.getState() != State.UNRECOGNIZED;
      if (sound && age >= 0 && age < TOLD_FOR) {
        merge(heard.toBuilder().clearAgeMs().build(), now - age);
      }
    }
  }

  private void merge(LaneReport heard, long at) {
    LaneReport known = of(heard.getLane());
    if (heard.getSerial() == known.getSerial()
        && heard.getState() == State.SUSPECT
        && known.getState() == State.SUSPECT
        && heard.getWitness() != known.getWitness()) {
      // Two robots failed, each before it heard of the other.
      report(
          at,
          known.toBuilder()
              .setWitness(Math.max(heard.getWitness(), known.getWitness()))
              .setFailures(2),
          State.BLOCKED,
          closure(2));
    } else if (!entries.containsKey(heard.getLane()) || isAfter(heard, known)) {
      put(heard, at);
    }
  }

  private static boolean isAfter(LaneReport first, LaneReport second) {
    if (first.getSerial() != second.getSerial()) {
      return first.getSerial() - second.getSerial() > 0;
    }
    return first.getState() != second.getState()
        ? first.getStateValue() > second.getStateValue()
        : first.getWitness() > second.getWitness();
  }

  private void put(LaneReport report, long at) {
    if (entries.size() < MAX_LANES || entries.containsKey(report.getLane())) {
      entries.put(report.getLane(), new Entry(report, at));
      changes++;
      nextChangeAt = LONG_AGO;
    }
  }

  /** The reports as a message carries them. */
  public List<LaneReport> toTell(long now) {
    if (entries.isEmpty()) {
      return List.of();
    }
    return entries.values().stream()
        .filter(entry -> now - entry.at < TOLD_FOR)
        .map(
            entry ->
                entry.report.toBuilder().setAgeMs((int) ((now - entry.at) / MILLISECOND)).build())
        .toList();
  }

  /** Those that go beyond what others have told. */
  public List<LaneReport> toTellBeyond(long now, List<LaneReport> told) {
    return toTell(now).stream()
        .filter(
            own ->
                told.stream()
                    .noneMatch(other -> other.getLane() == own.getLane() && !isAfter(own, other)))
        .toList();
  }

  /** Lets time pass, and returns when that will next change anything. */
  public long advance(long now) {
    if (now >= nextChangeAt) {
      changes++;
      entries.values().removeIf(entry -> now >= entry.at + KEPT_FOR);
      nextChangeAt = NEVER;
      for (Entry entry : entries.values()) {
        nextChangeAt =
            Math.min(
                nextChangeAt,
                Math.min(entry.at + KEPT_FOR, now < entry.heldUntil() ? entry.heldUntil() : NEVER));
      }
    }
    return nextChangeAt;
  }

  /** The edges go by other indexes now. */
  public void forgetAll() {
    entries.clear();
    changes++;
  }

  public void sync(SnapshotCodec state) {
    Iterator<Entry> saved = List.copyOf(entries.values()).iterator();
    for (int left = state.sync(entries.size()); left > 0; left--) {
      Entry entry = saved.hasNext() ? saved.next() : new Entry(LaneReport.getDefaultInstance(), 0);
      LaneReport report = state.sync(entry.report);
      entries.put(report.getLane(), new Entry(report, state.sync(entry.at)));
    }
    changes = state.sync(changes);
    nextChangeAt = state.sync(nextChangeAt);
  }
}
