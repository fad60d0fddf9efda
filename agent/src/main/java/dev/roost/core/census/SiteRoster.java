package dev.roost.core.census;

import dev.roost.core.plan.Residents;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Presence;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The robots at one site, the longest resident first. Those who have gone stay listed for a while,
 * uncounted, so that a late message cannot bring them back.
 */
final class SiteRoster implements Residents {
  private static final int MAX_ENTRIES = 250_000;
  private static final long GOODBYE_MEMORY = 60 * Timing.SECOND;

  private final String site;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private int count;
  private long sweepAt;

  private static final class Entry {
    long boot;
    long sequence;
    int session;
    int endedSession = -1;
    long expiresAt;
    boolean counted;
    boolean ready;

    void sync(SnapshotCodec state) {
      boot = state.sync(boot);
      sequence = state.sync(sequence);
      session = state.sync(session);
      endedSession = state.sync(endedSession);
      expiresAt = state.sync(expiresAt);
      counted = state.sync(counted);
      ready = state.sync(ready);
    }
  }

  SiteRoster(String site) {
    this.site = site;
  }

  int count() {
    return count;
  }

  @Override
  public boolean isReady(String robot) {
    Entry entry = entries.get(robot);
    return entry != null && entry.ready;
  }

  @Override
  public void offerReady(Predicate<String> wantsMore) {
    for (Map.Entry<String, Entry> each : entries.entrySet()) {
      if (each.getValue().ready && !wantsMore.test(each.getKey())) {
        return;
      }
    }
  }

  @Override
  public void sendToBack(String robot) {
    Entry entry = entries.remove(robot);
    if (entry != null) {
      entries.put(robot, entry);
    }
  }

  /** Returns whether the count or a robot's readiness changed. */
  boolean hear(long now, String robot, Presence presence) {
    boolean counted = presence.getSite().equals(site) && !presence.getOutOfService();
    Entry entry = entryFor(robot);
    if (entry.boot == presence.getBoot()) {
      if (presence.getSequence() <= entry.sequence || presence.getSession() <= entry.endedSession) {
        return false;
      }
    } else if (entry.counted && !counted) {
      // Another boot cannot speak for this one: it may be a twin that has stood down.
      return false;
    } else {
      entry.boot = presence.getBoot();
      entry.endedSession = -1;
    }
    entry.sequence = presence.getSequence();
    entry.session = presence.getSession();
    entry.expiresAt = now + Timing.LEASE;
    if (counted && !entry.counted) {
      sendToBack(robot);
    }
    return entries.containsKey(robot) && set(entry, counted, counted && presence.getReady());
  }

  /** Returns whether the count changed. */
  boolean hear(long now, String robot, Goodbye goodbye) {
    Entry entry = entryFor(robot);
    if (entry.boot != goodbye.getBoot()) {
      if (entry.counted) {
        return false;
      }
      entry.boot = goodbye.getBoot();
      entry.sequence = 0;
      entry.endedSession = -1;
    } else if (entry.session > goodbye.getSession()) {
      return false;
    }
    entry.session = goodbye.getSession();
    entry.endedSession = goodbye.getSession();
    entry.expiresAt = now + GOODBYE_MEMORY;
    return set(entry, false, false);
  }

  /** Cheap to call often, since it looks only when a lease may have run out. */
  void expire(long now) {
    if (now < sweepAt) {
      return;
    }
    long firstExpiry = now + Timing.LEASE;
    for (Iterator<Entry> each = entries.values().iterator(); each.hasNext(); ) {
      Entry entry = each.next();
      if (entry.expiresAt <= now) {
        set(entry, false, false);
        each.remove();
      } else {
        firstExpiry = Math.min(firstExpiry, entry.expiresAt);
      }
    }
    sweepAt = Math.max(firstExpiry, now + Timing.REPEAT);
  }

  /** A full roster gives an entry that it does not keep. */
  private Entry entryFor(String robot) {
    Entry entry = entries.get(robot);
    if (entry == null) {
      entry = new Entry();
      if (entries.size() < MAX_ENTRIES) {
        entries.put(robot, entry);
      }
    }
    return entry;
  }

  private boolean set(Entry entry, boolean counted, boolean ready) {
    boolean changed = entry.counted != counted || entry.ready != ready;
    count += Boolean.compare(counted, entry.counted);
    entry.counted = counted;
    entry.ready = ready;
    return changed;
  }

  void sync(SnapshotCodec state) {
    count = state.sync(count);
    sweepAt = state.sync(sweepAt);
    state.sync(entries, robot -> new Entry(), Entry::sync);
  }
}
