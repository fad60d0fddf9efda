package dev.roost.core.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.context.AgentContext;
import dev.roost.core.plan.SitePlanner;
import dev.roost.core.plan.SwarmPlanner;
import dev.roost.core.plan.SwarmView;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.law.Law;
import dev.roost.proto.Census;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Presence;

/** One site that this robot counts. It starts with a roll call, and then publishes the census. */
final class CountedSite {
  private static final long CENSUS_INTERVAL = 250 * Timing.MILLISECOND;

  /** Robots may be joining all the time, so a roll call cannot wait for a lull for ever. */
  private static final int MAX_LULLS_TO_WAIT = 4;

  private final AgentContext context;
  private final int site;
  private final Topic topic;
  private final SiteRoster roster;
  private final SitePlanner planner;
  private final PublishPacer pacer = new PublishPacer(CENSUS_INTERVAL);

  private boolean complete;
  private long version;
  private long openedAt;
  private long firstEchoAt = NEVER;
  private long lastEchoAt = LONG_AGO;
  private long grewAt = LONG_AGO;
  private long rivalAt = LONG_AGO;
  private String successor = "";

  /** The last census, less the fields that always change. */
  private Census lastContent = Census.getDefaultInstance();

  CountedSite(
      long now, AgentContext context, int site, long aboveVersion, SwarmPlanner swarmPlanner) {
    this.context = context;
    this.site = site;
    topic = Topic.census(context.loaded().graph().name(site), context.id());
    roster = new SiteRoster(topic.site());
    planner = new SitePlanner(context.loaded().graph(), site, roster, swarmPlanner);
    version = aboveVersion;
    openedAt = now;
  }

  int site() {
    return site;
  }

  boolean isComplete() {
    return complete;
  }

  /** Whether its messages reach the site's broker. If not, silence there proves nothing. */
  boolean isEchoed() {
    return firstEchoAt != NEVER;
  }

  /** Whether another robot is about to take over, and so needs this one's table. */
  boolean hasRival(long now) {
    return now - rivalAt < Timing.STALE;
  }

  long version() {
    return version;
  }

  void markChanged() {
    pacer.markChanged();
  }

  boolean hear(long now, String robot, Presence presence) {
    int before = roster.count();
    boolean changed = markChangedIf(roster.hear(now, robot, presence));
    if (roster.count() < before) {
      planner.departed(presence.getSite());
    }
    // A robot on its way in shows nothing of how many residents have yet to answer.
    grewAt = roster.count() > before && presence.getOrigin().isEmpty() ? now : grewAt;
    return changed;
  }

  boolean hear(long now, String robot, Goodbye goodbye) {
    return markChangedIf(roster.hear(now, robot, goodbye));
  }

  void hearEcho(long now) {
    firstEchoAt = Math.min(firstEchoAt, now);
    lastEchoAt = now;
  }

  /** Answers a rival that this robot outranks, or that is still calling the roll. */
  void hearRival(long now, Census rival) {
    version = Math.max(version, rival.getVersion());
    rivalAt = now;
    if (complete) {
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
    return Math.min(pacer.dueAt(beat(now)), complete ? NEVER : completeAt());
  }

  /** Does what is due, and returns whether it put news in the table. */
  boolean run(long now, int distance, SwarmTable table, SizeEstimator size) {
    if (complete && now - lastEchoAt > Timing.STALE + context.link().delay()) {
      complete = false;
      firstEchoAt = NEVER;
    } else if (!complete && now >= completeAt()) {
      complete = true;
      pacer.markChanged();
    }
    if (now < pacer.dueAt(beat(now))) {
      return false;
    }
    roster.expire(now);
    Census.Builder census =
        Census.newBuilder()
            .setBoot(context.boot())
            .setRollCall(!complete)
            .setDistance(distance)
            .setOrders(context.orders())
            .setFingerprint(context.loaded().fingerprint());
    boolean recounted = complete && roster.count() != table.count(site);
    long next = Math.max(version, table.version(site)) + 1;
    boolean news = recounted && table.put(now, site, next, roster.count(), true);
    if (news) {
      size.update(now, context.link());
    }
    if (complete) {
      describeSite(
          now, census.setSwarmSize(size.estimate()), new TableView(now, context, table, size));
    }
    Census content = census.build();
    if (pacer.admit(now, recounted || !content.equals(lastContent), beat(now), context.link())) {
      version = next;
      lastContent = content;
      news |= complete && table.put(now, site, next, roster.count(), true);
      context.publish(
          topic,
          Wire.wrap(census.setVersion(next).setMissionTimeMs(context.missionMillis()).build()));
    }
    return news;
  }

  private void describeSite(long now, Census.Builder census, SwarmView swarm) {
    if (context.loaded().law().reach() == Law.Reach.ROUTES) {
      census.addAllRoutes(planner.routes(now, swarm, context.id()));
    }
    if (!canSucceed(successor)) {
      successor = "";
      roster.offerReady(
          robot -> {
            successor = canSucceed(robot) ? robot : "";
            return successor.isEmpty();
          });
    }
    census.setCount(roster.count()).setSuccessor(successor);
  }

  private boolean canSucceed(String robot) {
    return roster.isReady(robot) && !robot.equals(context.id()) && !planner.names(robot);
  }

  /** The roll call ends after a lull long enough for every robot to have answered. */
  private long completeAt() {
    long lull = context.link().delay() + context.link().copies() * Timing.REPEAT;
    return Math.min(Math.max(firstEchoAt, grewAt) + lull, firstEchoAt + MAX_LULLS_TO_WAIT * lull);
  }

  private long beat(long now) {
    boolean calling = !complete && (isEchoed() || now - openedAt < Timing.STALE);
    return calling ? Timing.REPEAT : context.link().beat(Timing.CENSUS_BEAT);
  }

  void sync(SnapshotCodec state) {
    roster.sync(state);
    planner.sync(state);
    pacer.sync(state);
    complete = state.sync(complete);
    version = state.sync(version);
    openedAt = state.sync(openedAt);
    firstEchoAt = state.sync(firstEchoAt);
    lastEchoAt = state.sync(lastEchoAt);
    grewAt = state.sync(grewAt);
    rivalAt = state.sync(rivalAt);
    successor = state.sync(successor);
    lastContent = state.sync(lastContent);
  }
}
