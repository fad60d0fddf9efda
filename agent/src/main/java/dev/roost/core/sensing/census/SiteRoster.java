package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.sensing.Residents;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Presence;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The robots at one site, the longest resident first. One that falls silent still counts for a
 * while, as missing. Those who have gone stay listed, uncounted, so that a late message cannot
 * bring them back.
 */
final class SiteRoster implements Residents {
  private static final int MAX_ENTRIES = 250_000;
  private static final long GOODBYE_MEMORY = 60 * SECOND;

  private final String site;
  private final AgentContext context;
  private final Dialect older;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  // Sums over the entries.
  private int counted;
  private int ready;
  private int missing;
  private int heardStanding;
  private int ofOlderRelease;

  private long sweepAt;
  private long missingUntil = LONG_AGO;
  private long othersHeardAt = LONG_AGO;
  private long standingHeardAt = LONG_AGO;
  private long lostAt = LONG_AGO;

  /** All that a census shows of one robot. */
  private record Part(boolean counted, boolean ready, boolean missing, boolean ofOlderRelease) {}

  private static final class Entry {
    long boot;
    long sequence;
    int session;
    int endedSession = -1;
    long heardAt = LONG_AGO;
    long expiresAt;
    long behindSince = NEVER;
    boolean counted;
    boolean ready;
    boolean standing;
    boolean silent;
    boolean ofOlderRelease;

    void sync(SnapshotCodec state) {
      boot = state.sync(boot);
      sequence = state.sync(sequence);
      session = state.sync(session);
      endedSession = state.sync(endedSession);
      heardAt = state.sync(heardAt);
      expiresAt = state.sync(expiresAt);
      behindSince = state.sync(behindSince);
      counted = state.sync(counted);
      ready = state.sync(ready);
      standing = state.sync(standing);
      silent = state.sync(silent);
      ofOlderRelease = state.sync(ofOlderRelease);
    }
  }

  SiteRoster(String site, AgentContext context, Dialect older) {
    this.older = older;
    this.site = site;
    this.context = context;
  }

  @Override
  public int count() {
    return counted;
  }

  int missing() {
    return missing;
  }

  /** Until when the last of the missing robots counts. */
  long missingUntil() {
    return missingUntil;
  }

  /** When a missing robot last stopped counting. */
  long lostAt() {
    return lostAt;
  }

  /** Whether a robot that stands at the site is heard, which shows that the radio works there. */
  boolean hearsTheSite() {
    return heardStanding > 0;
  }

  long standingHeardAt() {
    return standingHeardAt;
  }

  boolean hasOlderRobots() {
    return ofOlderRelease > 0;
  }

  boolean hasHeardFrom(String robot) {
    Entry entry = entries.get(robot);
    return entry != null && entry.heardAt != LONG_AGO;
  }

  boolean counts(String robot) {
    Entry entry = entries.get(robot);
    return entry != null && entry.counted;
  }

  @Override
  public boolean isReady(String robot) {
    Entry entry = entries.get(robot);
    return entry != null && entry.ready;
  }

  @Override
  public boolean isMissing(String robot) {
    Entry entry = entries.get(robot);
    return entry != null && entry.counted && entry.silent;
  }

  @Override
  public int readyCount() {
    return ready;
  }

  @Override
  public long heardAt() {
    return othersHeardAt;
  }

  @Override
  public void offerReady(Predicate<String> wantsMore) {
    for (Map.Entry<String, Entry> each : entries.entrySet()) {
      if (each.getValue().ready && !wantsMore.test(each.getKey())) {
        return;
      }
    }
  }

  /** The first of the ready robots that passes the test, or an empty id. */
  String firstReady(Predicate<String> test) {
    return entries.entrySet().stream()
        .filter(each -> each.getValue().ready && test.test(each.getKey()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  @Override
  public void sendToBack(String robot) {
    Entry entry = entries.remove(robot);
    if (entry != null) {
      entries.put(robot, entry);
    }
  }

  /** Returns whether anything changed that a census may show. */
  boolean hear(long now, String robot, Presence presence) {
    boolean here = presence.getSite().equals(site);
    boolean counts = here && !presence.getOutOfService();
    Entry entry = entryFor(robot);
    if (entry == null || !isNews(entry, presence, counts)) {
      return false;
    }
    if (counts && !entry.counted) {
      sendToBack(robot);
    }
    Part before = tally(entry, -1);
    entry.endedSession = entry.boot == presence.getBoot() ? entry.endedSession : -1;
    entry.boot = presence.getBoot();
    entry.sequence = presence.getSequence();
    entry.session = presence.getSession();
    entry.heardAt = now;
    othersHeardAt = robot.equals(context.id()) ? othersHeardAt : now;
    entry.expiresAt = now + (counts ? context.loaded().lostAfter() : Timing.LEASE);
    boolean behind = OrderPrecedence.compare(presence.getOrders(), context.orders()) < 0;
    entry.behindSince = behind ? Math.min(entry.behindSince, now) : NEVER;
    entry.counted = counts;
    // A robot that cannot take the orders would never leave, and would hold up the plan.
    entry.ready =
        counts && presence.getReady() && now - entry.behindSince < Election.TIME_TO_CATCH_UP;
    entry.standing = here && presence.getOrigin().isEmpty();
    entry.silent = false;
    entry.ofOlderRelease = counts && older.isNeededBy(presence);
    standingHeardAt = entry.standing ? now : standingHeardAt;
    return !tally(entry, 1).equals(before);
  }

  private static boolean isNews(Entry entry, Presence presence, boolean counts) {
    if (entry.boot == presence.getBoot()) {
      return presence.getSequence() > entry.sequence && presence.getSession() > entry.endedSession;
    }
    // Another boot cannot speak for one that is heard: it may have the same id by mistake.
    return counts || !entry.counted || entry.silent;
  }

  /** Returns whether anything changed that a census may show. */
  boolean hear(long now, String robot, Goodbye goodbye) {
    Entry entry = entryFor(robot);
    if (entry == null
        || (entry.boot == goodbye.getBoot()
            ? entry.session > goodbye.getSession()
            : entry.counted)) {
      return false;
    }
    Part before = tally(entry, -1);
    entry.sequence = entry.boot == goodbye.getBoot() ? entry.sequence : 0;
    entry.boot = goodbye.getBoot();
    entry.session = goodbye.getSession();
    entry.endedSession = goodbye.getSession();
    entry.ready = false;
    entry.standing = false;
    if (!entry.counted || goodbye.getStopping()) {
      entry.counted = false;
      entry.expiresAt = now + GOODBYE_MEMORY;
    } else if (now - entry.heardAt < Timing.PROMPT_WILL) {
      entry.expiresAt = now + Timing.TIME_TO_RECONNECT;
      sweepAt = Math.min(sweepAt, entry.expiresAt);
    } else {
      fallSilent(entry);
    }
    return !tally(entry, 1).equals(before);
  }

  /** Cheap to call often, since it looks only when a robot may have been silent for too long. */
  void expire(long now) {
    if (now < sweepAt) {
      return;
    }
    long next = now + Timing.MISSING;
    for (Iterator<Entry> each = entries.values().iterator(); each.hasNext(); ) {
      Entry entry = each.next();
      tally(entry, -1);
      if (entry.expiresAt <= now && entry.counted) {
        lostAt = entry.silent ? now : lostAt;
        entry.counted = false;
        entry.ready = false;
        entry.expiresAt = now + Timing.LEASE;
      }
      if (now >= entry.heardAt + Timing.MISSING) {
        fallSilent(entry);
      }
      if (entry.expiresAt <= now) {
        each.remove();
      } else {
        tally(entry, 1);
        next =
            Math.min(
                next,
                entry.silent
                    ? entry.expiresAt
                    : Math.min(entry.expiresAt, entry.heardAt + Timing.MISSING));
      }
    }
    sweepAt = Math.max(next, now + Timing.REPEAT);
  }

  private void fallSilent(Entry entry) {
    // A robot whose program has ended is not missing, however long ago its last presence was.
    entry.silent = !entry.counted || entry.expiresAt - entry.heardAt >= Timing.LEASE;
    entry.ready = false;
    entry.standing = false;
    missingUntil = entry.counted ? Math.max(missingUntil, entry.expiresAt) : missingUntil;
  }

  /** Null if the roster is full. */
  private @Nullable Entry entryFor(String robot) {
    return entries.size() < MAX_ENTRIES
        ? entries.computeIfAbsent(robot, any -> new Entry())
        : entries.get(robot);
  }

  /** Adds the entry to the sums or takes it out, and returns its part in them. */
  private Part tally(Entry entry, int sign) {
    Part part =
        new Part(
            entry.counted,
            entry.counted && entry.ready,
            entry.counted && entry.silent,
            entry.counted && entry.ofOlderRelease);
    counted += part.counted() ? sign : 0;
    ready += part.ready() ? sign : 0;
    missing += part.missing() ? sign : 0;
    ofOlderRelease += part.ofOlderRelease() ? sign : 0;
    heardStanding += entry.standing ? sign : 0;
    return part;
  }

  void sync(SnapshotCodec state) {
    entries.values().forEach(entry -> tally(entry, -1));
    state.sync(entries, robot -> new Entry(), Entry::sync);
    entries.values().forEach(entry -> tally(entry, 1));
    sweepAt = state.sync(sweepAt);
    missingUntil = state.sync(missingUntil);
    othersHeardAt = state.sync(othersHeardAt);
    standingHeardAt = state.sync(standingHeardAt);
    lostAt = state.sync(lostAt);
  }
}
