package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.link.LinkQuality;
import dev.roost.core.sensing.SiteHealth;
import dev.roost.core.sensing.SwarmCounts;
import dev.roost.core.sensing.SwarmView;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A counter's picture of the whole swarm: its table, the size that follows from it, and whether it
 * is steady enough to plan on. It outlasts a lost connection, so that an outage forgets nobody.
 */
final class SwarmKnowledge implements SwarmView {
  /** Counts that have stood for this many lags hold no half-heard move. */
  private static final int SETTLING_LAGS = 4;

  /** Changing the size moves targets, so it takes more evidence than forming a belief. */
  private static final long EXTRA_QUIET_TO_RESIZE = 2 * SECOND;

  /** Time for an election, beyond which a silent site's broker must be dead. */
  private static final long GIVE_UP_AFTER = 10 * SECOND;

  private static final int GIVE_UP_AFTER_LAGS = 10;

  /**
   * Where robots join and leave all the time, plans are made this often on the counts as they are.
   */
  private static final long LONGEST_WAIT_FOR_QUIET = 30 * SECOND;

  private static final long FORCED_STEADY_FOR = 2 * SECOND;

  /** The size may shrink by mistake just before a counter is found to be silent. */
  private static final long SHRINKING_DOUBTED_FOR = 20 * SECOND;

  private final AgentContext context;
  private final Dialect older;
  private final SwarmTable table;
  private final SizeEstimator size;
  private int home = -1;
  private int[] hopsFromHome = {};
  private int furthestHops;

  private long now;
  private boolean midWave;
  private boolean wasDoubtful;
  private long reviewedRecountAt;
  private long quietSince;
  private long steadyAt;
  private boolean steady;
  private long surplusSince = NEVER;

  private long wholeSince = NEVER;
  private long shrankAt = LONG_AGO;

  // Derived from the table, the home and the time, so no snapshot holds it.
  private @Nullable TableSummary summary;
  private int summarizedChanges;
  private long summarizedAt;
  private long summarizedGiveUpAfter;

  SwarmKnowledge(long now, AgentContext context, Dialect older) {
    this.context = context;
    this.older = older;
    this.now = now;
    table = new SwarmTable(now, context.loaded().sites().size());
    size = new SizeEstimator(table);
    quietSince = now;
    steadyAt = now;
  }

  SwarmTable table() {
    return table;
  }

  /** 0 while unknown. */
  int size() {
    return size.estimate();
  }

  void inheritSize(int swarmSize) {
    size.inherit(swarmSize);
  }

  /** The swarm has at most this size, since the other robots have said goodbye. */
  void shrinkTo(long nowNanos, int swarmSize) {
    if (swarmSize > 0 && swarmSize < size()) {
      size.set(swarmSize);
      shrankAt = nowNanos;
    }
  }

  /** No size changes by itself while a guess stands, so a peer with a lower one has heard why. */
  void hearPeersSize(long nowNanos, int swarmSize) {
    if (swarmSize == table.sum() && summary().hasGuess()) {
      shrinkTo(nowNanos, swarmSize);
    }
  }

  /** Whether the counts have added up to the size, for longer than a move explains. */
  boolean lacksNobody() {
    return now - wholeSince >= settlingTime();
  }

  /** Called for a new home, and for a revision, which may bring another tree. */
  void standAt(int site) {
    home = site;
    hopsFromHome = context.loaded().relayTree().hopsFrom(site);
    furthestHops = Arrays.stream(hopsFromHome).max().orElse(0);
    summary = null;
  }

  int distanceTo(int site) {
    return hopsFromHome[site];
  }

  /** By how many robots the counts have exceeded the size, for longer than a move explains. */
  long lastingSurplus() {
    boolean lasts = now - surplusSince >= settlingTime() && now - shrankAt >= SHRINKING_DOUBTED_FOR;
    return lasts ? Math.max(0, table.sum() - size()) : 0;
  }

  /** Called after changes to the table, and when due. Returns whether censuses may change. */
  boolean update(long nowNanos) {
    now = nowNanos;
    TableSummary known = summary();
    boolean recounted = table.recountedAt() != reviewedRecountAt;
    boolean wasMidWave = midWave;
    midWave = known.sending() && !isPaused() && (midWave || recounted);
    reviewedRecountAt = table.recountedAt();
    // What happened behind a silent site is only heard once that has a counter again.
    quietSince = wasMidWave || wasDoubtful ? now : Math.max(quietSince, table.recountedAt());
    wasDoubtful = known.isWaiting() || known.hasGuess();
    int sizeBefore = size();
    if (believesSum()) {
      size.update(now, believeSumAt(), lagSeconds());
    } else {
      size.suspend();
    }
    shrankAt = size() < sizeBefore ? now : shrankAt;
    boolean whole = known.complete() && !known.isWaiting() && size.addsUp();
    wholeSince = whole ? Math.min(wholeSince, now) : NEVER;
    surplusSince = size() > 0 && table.sum() > size() ? Math.min(surplusSince, now) : NEVER;
    boolean wasSteady = steady;
    steady = judgeSteady();
    return size() != sizeBefore || steady != wasSteady || lastingSurplus() > 0;
  }

  private boolean believesSum() {
    return !summary().isDoubtful() && !midWave;
  }

  private long believeSumAt() {
    LinkQuality link = context.link();
    // News of one end of a move may cross the whole tree, and be lost and repeated on the way.
    long crossing = furthestHops * (link.delay() + (link.isLossy() ? Timing.REPEAT : 0));
    // Robots leave to charge all the time, and the ledger knows their number by other means.
    boolean vouchedFor = table.sum() > 0 && table.sum() == context.ledgerTotals().robotsAtWork();
    return quietSince
        + settlingTime()
        + (size() == 0 || vouchedFor ? 0 : EXTRA_QUIET_TO_RESIZE + crossing);
  }

  private boolean judgeSteady() {
    if (!believesSum() || size() == 0) {
      steadyAt = now;
      return false;
    }
    boolean quiet = size.addsUp() && now >= quietSince + settlingTime();
    long overdue =
        now - steadyAt - LONGEST_WAIT_FOR_QUIET - Timing.nanos(GIVE_UP_AFTER_LAGS * lagSeconds());
    steadyAt = quiet || overdue > FORCED_STEADY_FOR ? now : steadyAt;
    return quiet || overdue > 0;
  }

  /** When {@link #update} may next find something new, though the table does not change. */
  long dueAt() {
    long due =
        !believesSum() ? NEVER : size.addsUp() ? quietSince + settlingTime() : believeSumAt();
    if (surplusSince + settlingTime() > now) {
      due = Math.min(due > now ? due : NEVER, surplusSince + settlingTime());
    }
    return due > now ? due : NEVER;
  }

  private long settlingTime() {
    return Timing.nanos(SETTLING_LAGS * lagSeconds());
  }

  private TableSummary summary() {
    long giveUpAfter = GIVE_UP_AFTER + Timing.nanos(GIVE_UP_AFTER_LAGS * lagSeconds());
    // While a site is silent, time alone changes the summary.
    boolean aged =
        summary != null
            && summary.hasSilence()
            && (summarizedAt != now || summarizedGiveUpAfter != giveUpAfter);
    if (summary == null || aged || summarizedChanges != table.changes()) {
      summary = TableSummary.of(now, table, context.loaded().relayTree(), home, giveUpAfter);
      summarizedChanges = table.changes();
      summarizedAt = now;
      summarizedGiveUpAfter = giveUpAfter;
    }
    return summary;
  }

  /** The dialect that the swarm speaks now. */
  Dialect dialect() {
    return summary().hasOlderRobots() ? older : Dialect.TODAY;
  }

  @Override
  public SwarmCounts counts() {
    return new SwarmCounts(
        IntStream.range(0, table.sites()).mapToObj(table::count).toList(),
        IntStream.range(0, table.sites()).mapToObj(this::health).toList(),
        context.closedEdges(now),
        context.ledgerTotals().lostRoom(),
        summary().hasOlderRobots());
  }

  @Override
  public SiteHealth health(int site) {
    return summary().reachable().get(site)
        ? dialect().health(table.flags(site))
        : SiteHealth.GIVEN_UP;
  }

  @Override
  public boolean isSteady() {
    return steady;
  }

  @Override
  public boolean isPaused() {
    return context.orders().getPaused();
  }

  @Override
  public double lagSeconds() {
    return context.link().lagSeconds();
  }

  @Override
  public int conditionsHash() {
    return Objects.hash(
        context.orders().getRevision(),
        context.orders().getDigest(),
        size(),
        summary().healthHash(),
        summary().hasOlderRobots(),
        context.closedEdges(now),
        context.ledgerTotals().lostRoom().limits());
  }

  @Override
  public int countsHash() {
    return table.digest();
  }

  void sync(SnapshotCodec state) {
    standAt(state.sync(home));
    table.sync(state);
    size.sync(state);
    now = state.sync(now);
    midWave = state.sync(midWave);
    wasDoubtful = state.sync(wasDoubtful);
    reviewedRecountAt = state.sync(reviewedRecountAt);
    quietSince = state.sync(quietSince);
    steadyAt = state.sync(steadyAt);
    steady = state.sync(steady);
    surplusSince = state.sync(surplusSince);
    wholeSince = state.sync(wholeSince);
    shrankAt = state.sync(shrankAt);
  }
}
