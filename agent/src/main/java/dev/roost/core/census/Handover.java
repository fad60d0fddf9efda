package dev.roost.core.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.graph.SiteGraph;
import dev.roost.proto.Census;
import java.util.OptionalLong;

/** Tells a new counter what the last one knew of a site, from its census or else from the table. */
final class Handover {
  /** Adoption runs along a corridor of sites within this time. */
  private static final long ONE_ADOPTION = 10 * SECOND;

  private final AgentContext context;
  private final RecentGoodbyes goodbyes = new RecentGoodbyes();
  private final RememberedDeadSpots remembered = new RememberedDeadSpots();
  private long lastWordAt = LONG_AGO;
  private long adoptedAt = LONG_AGO;

  Handover(AgentContext context) {
    this.context = context;
  }

  /** A robot has said goodbye that this one does not count. */
  void heardGoodbye(long now) {
    goodbyes.note(now);
  }

  /** The table is about to be dropped for a new map. Returns whether it held a dead spot. */
  boolean rememberDeadSpots(long now, SwarmTable table, SiteGraph oldGraph) {
    remembered.remember(now, table, oldGraph);
    return !remembered.isEmpty();
  }

  /** Whether this robot has just taken sites over from a counter that fell silent. */
  boolean isAdopting(long now) {
    return now - adoptedAt < ONE_ADOPTION;
  }

  /**
   * Called when a roll call ends.
   *
   * @param answered how many robots it found
   */
  void carryOver(
      long now,
      LatestCensus latest,
      SwarmKnowledge swarm,
      int answered,
      InheritedRobots inherited,
      DeadSpotDetector deadSpot) {
    Census census = latest.census();
    long listeningSince =
        Math.max(latest.heardAt(), Math.max(latest.since(), context.link().heardSince()));
    OptionalLong probeAt =
        OptionalLong.of(
            listeningSince + Integer.toUnsignedLong(census.getProbeWaitMs()) * MILLISECOND);
    if (now < latest.staleAt()) {
      long missingFor =
          Math.min(
              Integer.toUnsignedLong(census.getMissingMs()) * MILLISECOND,
              context.loaded().lostAfter());
      inherited.expect(now, census.getMissing(), latest.heardAt() + missingFor);
      deadSpot.inherit(now, census.getFlags(), probeAt);
      return;
    }
    SwarmTable table = swarm.table();
    int site = latest.site();
    boolean byTable = Versions.isAfter(table.version(site), census.getVersion());
    int count = byTable ? table.count(site) : census.getCount();
    int silent = Math.max(0, count - answered);
    lastWordAt = latest.everHeard() ? latest.heardAt() : lastWordAt;
    adoptedAt = now;
    int gone = goodbyes.take(lastWordAt, silent);
    if (gone > 0) {
      swarm.trustSum();
    }
    inherited.expect(now, silent - gone, listeningSince + context.loaded().lostAfter());
    deadSpot.inherit(
        now,
        byTable ? table.flags(site) : census.getFlags(),
        byTable ? OptionalLong.empty() : probeAt);
    if (!byTable && census.getVersion() == Versions.NONE) {
      inherited.expectAny();
      remembered
          .take(now, context.loaded().graph().name(site))
          .ifPresent(
              spot -> {
                inherited.expect(now, spot.count - answered, now + context.loaded().lostAfter());
                deadSpot.inherit(now, spot.flags, OptionalLong.empty());
              });
    } else if (count == 0 && now - lastWordAt < ONE_ADOPTION + context.loaded().lostAfter()) {
      deadSpot.presumeProbeLost(now);
    }
  }

  void sync(SnapshotCodec state) {
    goodbyes.sync(state);
    remembered.sync(state);
    lastWordAt = state.sync(lastWordAt);
    adoptedAt = state.sync(adoptedAt);
  }
}
