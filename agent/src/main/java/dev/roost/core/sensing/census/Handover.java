package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.wire.SiteFlags;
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

  RecentGoodbyes goodbyes() {
    return goodbyes;
  }

  RememberedDeadSpots deadSpots() {
    return remembered;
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
    if (now < latest.staleAt()) {
      followCounter(now, latest, inherited, deadSpot);
      return;
    }
    lastWordAt = latest.everHeard() ? latest.heardAt() : lastWordAt;
    adoptedAt = now;
    Census census = latest.census();
    SwarmTable table = swarm.table();
    int site = latest.site();
    int ended = goodbyes.count(lastWordAt);
    if (latest.everHeard() && ended > 0) {
      swarm.shrinkTo(now, census.getSwarmSize() - ended);
    }
    boolean byTable = Versions.isAfter(table.version(site), census.getVersion());
    int count = byTable ? table.count(site) : census.getCount();
    int flags = byTable ? table.flags(site) : census.getFlags();
    int silent = Math.max(0, count - answered);
    long lostAt = listeningSince(latest) + context.loaded().lostAfter();
    inherited.expect(now, silent - goodbyes.take(lastWordAt, silent), lostAt, couldLeave(flags));
    deadSpot.inherit(now, flags, byTable ? OptionalLong.empty() : probeAt(latest));
    if (SwarmTable.isCounted(byTable ? table.version(site) : census.getVersion(), flags)) {
      if (count == 0 && now - lastWordAt < ONE_ADOPTION + context.loaded().lostAfter()) {
        deadSpot.presumeProbeLost(now);
      }
      return;
    }
    // A swarm that is only forming has no size, and lacks nobody.
    if (swarm.size() > 0) {
      inherited.guess();
    }
    remembered
        .of(context.loaded().sites().name(site))
        .ifPresent(
            spot -> {
              inherited.expect(
                  now, spot.count - answered, now + context.loaded().lostAfter(), false);
              deadSpot.inherit(now, spot.flags, OptionalLong.empty());
            });
  }

  /** The last counter is still at work, so its census tells all. */
  private void followCounter(
      long now, LatestCensus latest, InheritedRobots inherited, DeadSpotDetector deadSpot) {
    Census census = latest.census();
    long missingFor =
        Math.min(
            Integer.toUnsignedLong(census.getMissingMs()) * MILLISECOND,
            context.loaded().lostAfter());
    inherited.expect(
        now, census.getMissing(), latest.heardAt() + missingFor, couldLeave(census.getFlags()));
    if (SiteFlags.has(census.getFlags(), SiteFlags.GUESSED)) {
      inherited.guess();
    }
    deadSpot.inherit(now, census.getFlags(), probeAt(latest));
  }

  /** Whether robots were free to leave a site with these flags. */
  private boolean couldLeave(int flags) {
    return !SiteFlags.isDeadSpot(flags)
        && (SiteFlags.has(flags, SiteFlags.SENDING) || !context.loaded().ownCensusSuffices());
  }

  private OptionalLong probeAt(LatestCensus latest) {
    long wait = Integer.toUnsignedLong(latest.census().getProbeWaitMs()) * MILLISECOND;
    return OptionalLong.of(listeningSince(latest) + wait);
  }

  private long listeningSince(LatestCensus latest) {
    return Math.max(latest.heardAt(), Math.max(latest.since(), context.link().heardSince()));
  }

  void sync(SnapshotCodec state) {
    goodbyes.sync(state);
    remembered.sync(state);
    lastWordAt = state.sync(lastWordAt);
    adoptedAt = state.sync(adoptedAt);
  }
}
