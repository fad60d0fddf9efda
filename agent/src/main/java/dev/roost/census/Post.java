package dev.roost.census;

import static dev.roost.census.Timing.LONG_AGO;
import static dev.roost.census.Timing.NEVER;

import dev.roost.proto.Census;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Presence;
import dev.roost.state.State;
import dev.roost.wire.Topic;
import dev.roost.wire.Wire;

/** One site that this robot counts. It starts with a roll call, and then publishes the census. */
final class Post {
  private static final long CENSUS_INTERVAL = 250 * Timing.MILLISECOND;

  /** Robots may be joining all the time, so a roll call cannot wait for a lull for ever. */
  private static final int MAX_LULLS_TO_WAIT = 4;

  private final Self self;
  private final int site;
  private final Topic topic;
  private final Roster roster;
  private final Shortlist shortlist;
  private final Allowance allowance;
  private final Pacer pacer = new Pacer(CENSUS_INTERVAL);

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

  Post(long now, Self self, int site, long aboveVersion) {
    this.self = self;
    this.site = site;
    topic = Topic.census(self.terms().graph().name(site), self.id());
    roster = new Roster(topic.site());
    shortlist = new Shortlist(roster);
    allowance = new Allowance(self.terms().graph(), site);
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

  void stir() {
    pacer.stir();
  }

  boolean hear(long now, String robot, Presence presence) {
    int before = roster.count();
    boolean changed = stirIf(roster.hear(now, robot, presence));
    if (roster.count() < before) {
      allowance.spend(presence.getSite());
    }
    // A robot on its way in shows nothing of how many residents have yet to answer.
    grewAt = roster.count() > before && presence.getOrigin().isEmpty() ? now : grewAt;
    return changed;
  }

  boolean hear(long now, String robot, Goodbye goodbye) {
    return stirIf(roster.hear(now, robot, goodbye));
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
      pacer.insist();
    }
  }

  private boolean stirIf(boolean changed) {
    if (changed) {
      pacer.stir();
    }
    return changed;
  }

  long dueAt(long now) {
    return Math.min(pacer.dueAt(beat(now)), complete ? NEVER : completeAt());
  }

  /** Does what is due, and returns whether it put news in the table. */
  boolean run(long now, int distance, SwarmTable table, Router router, SwarmSize size) {
    if (complete && now - lastEchoAt > Timing.STALE + self.link().delay()) {
      complete = false;
      firstEchoAt = NEVER;
    } else if (!complete && now >= completeAt()) {
      complete = true;
      pacer.stir();
    }
    if (now < pacer.dueAt(beat(now))) {
      return false;
    }
    roster.expire(now);
    Census.Builder census =
        Census.newBuilder()
            .setBoot(self.boot())
            .setRollCall(!complete)
            .setDistance(distance)
            .setOrders(self.orders())
            .setFingerprint(self.terms().fingerprint());
    boolean recounted = complete && roster.count() != table.count(site);
    long next = Math.max(version, table.version(site)) + 1;
    boolean news = recounted && table.put(now, site, next, roster.count(), true);
    if (news) {
      size.update(now, self.link());
    }
    if (complete) {
      describeSite(now, census.setSwarmSize(size.estimate()), router);
    }
    Census content = census.build();
    if (pacer.admit(now, recounted || !content.equals(lastContent), beat(now), self.link())) {
      version = next;
      lastContent = content;
      news |= complete && table.put(now, site, next, roster.count(), true);
      self.publish(
          topic, Wire.wrap(census.setVersion(next).setMissionTimeMs(self.missionMillis()).build()));
    }
    return news;
  }

  private void describeSite(long now, Census.Builder census, Router router) {
    int[] edges = self.terms().graph().edgesOut(site);
    int[] moves = router.movesFrom(now, site, allowance, shortlist.review(now, edges, self.link()));
    census.addAllRoutes(shortlist.routes(now, edges, moves, self.id()));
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
    return roster.isReady(robot) && !robot.equals(self.id()) && !shortlist.names(robot);
  }

  /** The roll call ends after a lull long enough for every robot to have answered. */
  private long completeAt() {
    long lull = self.link().delay() + self.link().copies() * Timing.REPEAT;
    return Math.min(Math.max(firstEchoAt, grewAt) + lull, firstEchoAt + MAX_LULLS_TO_WAIT * lull);
  }

  private long beat(long now) {
    boolean calling = !complete && (isEchoed() || now - openedAt < Timing.STALE);
    return calling ? Timing.REPEAT : self.link().beat(Timing.CENSUS_BEAT);
  }

  void sync(State state) {
    roster.sync(state);
    shortlist.sync(state);
    allowance.sync(state);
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
