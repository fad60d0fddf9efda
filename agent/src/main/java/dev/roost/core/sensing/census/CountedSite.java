package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.MILLISECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.sensing.SiteRoutes;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.SiteFlags;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.law.Law;
import dev.roost.proto.Census;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Presence;
import java.util.OptionalLong;

/** One site that this robot counts. It starts with a roll call, and then publishes the census. */
final class CountedSite {
  private static final long CENSUS_INTERVAL = 250 * Timing.MILLISECOND;

  private final AgentContext context;
  private final int site;
  private final Topic topic;
  private final RollCall rollCall;
  private final SiteRoster roster;
  private final InheritedRobots inherited = new InheritedRobots();
  private final DeadSpotDetector deadSpot = new DeadSpotDetector();
  private final SiteRoutes routes;
  private final PublishPacer pacer = new PublishPacer(CENSUS_INTERVAL);

  private boolean everComplete;
  private long version;
  private long rivalAt = LONG_AGO;
  private int toldLaneChanges;

  /** The last census, less the fields that always change. */
  private Census lastContent = Census.getDefaultInstance();

  CountedSite(long now, CensusSetup setup, int site, long aboveVersion) {
    context = setup.context();
    this.site = site;
    topic = Topic.census(context.loaded().sites().name(site), context.id());
    rollCall = new RollCall(now, context.link());
    roster = new SiteRoster(topic.site(), context, setup.older());
    routes = setup.routes().of(site, roster);
    version = aboveVersion;
  }

  int site() {
    return site;
  }

  boolean isComplete() {
    return rollCall.isComplete();
  }

  boolean isEchoed() {
    return rollCall.isEchoed();
  }

  /** Whether another robot is about to take over, and so needs this one's table. */
  boolean hasRival(long now) {
    return now - rivalAt < Timing.STALE;
  }

  /** Whether robots have fallen silent here, and it matters still. */
  boolean seemsDeadSpot() {
    return SiteFlags.isDeadSpot(lastContent.getFlags())
        && (lastContent.getMissing() > 0
            || context.loaded().mission().withoutWaypoints().targetShare(site) > 0);
  }

  boolean counts(String robot) {
    return roster.counts(robot);
  }

  long version() {
    return version;
  }

  void markChanged() {
    pacer.markChanged();
  }

  boolean hear(long now, String robot, Presence presence) {
    int before = roster.count();
    boolean known = inherited.count() == 0 || roster.hasHeardFrom(robot);
    boolean changed = markChangedIf(roster.hear(now, robot, presence));
    boolean here = presence.getSite().equals(topic.site());
    if (roster.count() < before && !here) {
      routes.departed(now, context.loaded().sites().indexOf(presence.getSite()));
    }
    // A robot on its way in shows nothing of how many residents have yet to answer.
    if (roster.count() > before && presence.getOrigin().isEmpty()) {
      rollCall.hearNewResident(now);
    }
    if (!known && here && !isSettingOut(presence)) {
      inherited.oneReturned();
      changed = markChangedIf(true);
    }
    return changed;
  }

  /** A robot that has only just chosen this site cannot be one that an earlier counter knew. */
  private static boolean isSettingOut(Presence presence) {
    return !presence.getOrigin().isEmpty() && presence.getTripAgeMs() * MILLISECOND < Timing.STALE;
  }

  boolean hear(long now, String robot, Goodbye goodbye) {
    return markChangedIf(roster.hear(now, robot, goodbye));
  }

  /** Whether this robot took the site over knowing nothing of it, and that still matters. */
  boolean isGuessed() {
    return inherited.isGuessed();
  }

  /** A peer's table has this for a guessed site. It may be what an earlier counter knew. */
  void hearEntry(long now, long entryVersion, int count, int flags) {
    if (SwarmTable.isCounted(entryVersion, flags)) {
      inherited.expect(now, count - roster.count(), now + context.loaded().lostAfter(), false);
      deadSpot.inherit(now, flags, OptionalLong.empty());
      markChanged();
    }
  }

  void hearEcho(long now) {
    rollCall.hearEcho(now);
  }

  /** Answers a rival that this robot outranks, or that is still calling the roll. */
  void hearRival(long now, Census rival) {
    version = Versions.later(rival.getVersion(), version);
    rivalAt = now;
    if (isComplete()) {
      pacer.sendSoon();
    }
  }

  private boolean markChangedIf(boolean changed) {
    if (changed) {
      pacer.markChanged();
    }
    return changed;
  }

  long dueAt(long now) {
    return Math.min(pacer.dueAt(beat(now)), rollCall.endsAt());
  }

  /** Does what is due, and returns whether it changed the table. */
  boolean run(long now, SwarmKnowledge swarm, Handover handover, LatestCensus latest) {
    if (markChangedIf(rollCall.update(now, lastContent.getSlowBeat())) && !everComplete) {
      everComplete = true;
      handover.carryOver(now, latest, swarm, roster.count(), inherited, deadSpot);
    }

    if (now < pacer.dueAt(beat(now))) {
      return false;
    }
    roster.expire(now);
    inherited.expire(now, swarm);
    inherited.dropSurplus(now, swarm, roster.hearsTheSite());
    SwarmTable table = swarm.table();
    int changesBefore = table.changes();
    long next = Versions.next(Versions.later(table.version(site), version));
    Census.Builder census =
        Census.newBuilder()
            .setBoot(context.boot())
            .setRollCall(!isComplete())
            .setDistance(swarm.distanceTo(site))
            .setOrders(context.orders())
            .setFingerprint(context.loaded().fingerprint());
    if (isComplete()) {
      describe(now, census, swarm, next);
      census.addAllDeadSpots(handover.deadSpots().list(table, context.loaded().sites()));
    }
    Census content = census.build();
    boolean changed =
        table.changes() != changesBefore
            || toldLaneChanges != context.lanes().changes()
            || !content.equals(lastContent);
    if (pacer.admit(now, changed, beat(now), context.link())) {
      lastContent = content;
      version = next;
      publish(now, census, table);
    }
    return table.changes() != changesBefore;
  }

  private void describe(long now, Census.Builder census, SwarmKnowledge swarm, long next) {
    int missing = roster.missing() + inherited.count();
    census.setCount(roster.count() + inherited.count()).setMissing(missing);
    int flags =
        deadSpot.judge(now, roster, missing, Math.max(roster.lostAt(), inherited.lostAt()))
            | (isGuessed() ? SiteFlags.GUESSED : 0)
            | (roster.hasOlderRobots() ? 0 : SiteFlags.UPGRADED);
    // The routes depend on this site as it is now, and its flags then depend on the routes.
    enter(
        now, next, census.getCount(), flags | (lastContent.getFlags() & SiteFlags.SENDING), swarm);
    if (context.loaded().law().reach() == Law.Reach.ROUTES) {
      census.addAllRoutes(routes.next(now, swarm));
      flags |= routes.isSending(now, swarm.lagSeconds()) ? SiteFlags.SENDING : 0;
      enter(now, next, census.getCount(), flags, swarm);
    }
    census
        .setFlags(flags)
        .setSwarmSize(swarm.size())
        .setSuccessor(successor())
        .setSlowBeat(
            census.getCount() == 0
                && !isGuessed()
                && context.loaded().ownCensusSuffices()
                && swarm.dialect().allowsSlowBeat());
  }

  /** Puts this site in the table under a new version, if the table has something else. */
  private void enter(long now, long next, int count, int flags, SwarmKnowledge swarm) {
    SwarmTable table = swarm.table();
    if (!table.isKnown(site) || table.count(site) != count || table.flags(site) != flags) {
      table.replace(now, site, next, count, flags, SwarmTable.FROM_NOWHERE);
      swarm.update(now);
    }
  }

  private void publish(long now, Census.Builder census, SwarmTable table) {

    toldLaneChanges = context.lanes().changes();
    if (isComplete()) {
      table.replace(
          now, site, version, census.getCount(), census.getFlags(), SwarmTable.FROM_NOWHERE);
      long missingFor =
          census.getMissing() == 0 && !isGuessed()
              ? 0
              : Math.max(roster.missingUntil(), inherited.until()) - now;
      census
          .setTableDigest(table.digest())
          .setMissingMs((int) (Math.max(0, missingFor) / MILLISECOND))
          .setProbeWaitMs((int) (Math.max(0, deadSpot.probeAt() - now) / MILLISECOND))
          .addAllLanes(context.lanes().toTell(now));
    }
    context.publish(
        topic,
        Wire.wrap(
            census.setVersion(version).setMissionTimeMs(context.clock().millisToTell()).build()));
  }

  private String successor() {
    String last = lastContent.getSuccessor();
    return canSucceed(last) ? last : roster.firstReady(this::canSucceed);
  }

  private boolean canSucceed(String robot) {
    return roster.isReady(robot) && !robot.equals(context.id()) && !routes.names(robot);
  }

  private long beat(long now) {
    if (rollCall.isCalling(now)) {
      return Timing.REPEAT;
    }
    return context.link().beat(Timing.CENSUS_BEAT) * (lastContent.getSlowBeat() ? 2 : 1);
  }

  void sync(SnapshotCodec state) {
    rollCall.sync(state);
    roster.sync(state);
    inherited.sync(state);
    deadSpot.sync(state);
    routes.sync(state);
    pacer.sync(state);
    everComplete = state.sync(everComplete);
    version = state.sync(version);
    rivalAt = state.sync(rivalAt);
    toldLaneChanges = state.sync(toldLaneChanges);
    lastContent = state.sync(lastContent);
  }
}
