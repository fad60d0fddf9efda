package dev.roost.core.census;

import static dev.roost.core.time.Timing.LONG_AGO;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.proto.Relay;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The latest count that a counter has heard for every site. A site that falls silent keeps its last
 * count, because unknown is not empty.
 */
final class SwarmTable {
  /** Versions rise every beat, but bunch up as they cross a lossy swarm hop by hop. */
  private static final long SILENT_AFTER = 8 * Timing.SECOND;

  private final long[] versions;
  private final int[] counts;
  private final long[] risenAt;
  private int unknownSites;
  private long sum;
  private long changedAt;

  SwarmTable(long now, int sites) {
    versions = new long[sites];
    counts = new int[sites];
    risenAt = new long[sites];
    Arrays.fill(risenAt, LONG_AGO);
    unknownSites = sites;
    changedAt = now;
  }

  /** Returns whether it is news: another count, or a site that was silent or unknown. */
  boolean put(long now, int site, long version, int count, boolean live) {
    if (version <= versions[site]) {
      return false;
    }
    boolean recounted = count != counts[site] || versions[site] == 0;
    boolean revived = live && !isLive(now, site);
    unknownSites -= versions[site] == 0 ? 1 : 0;
    sum += count - counts[site];
    versions[site] = version;
    counts[site] = count;
    risenAt[site] = live ? now : risenAt[site];
    changedAt = recounted ? now : changedAt;
    return recounted || revived;
  }

  /** Returns whether any of it is news. */
  boolean merge(long now, Relay relay) {
    BitSet silent = new BitSet();
    relay.getSilentList().forEach(silent::set);
    boolean news = false;
    for (int site = 0; site < counts.length; site++) {
      news |= put(now, site, relay.getVersions(site), relay.getCounts(site), !silent.get(site));
    }
    return news;
  }

  Relay toRelay(long now, int graphFingerprint) {
    Relay.Builder relay = Relay.newBuilder().setGraphFingerprint(graphFingerprint);
    for (int site = 0; site < counts.length; site++) {
      relay.addVersions(versions[site]).addCounts(counts[site]);
      if (!isLive(now, site)) {
        relay.addSilent(site);
      }
    }
    return relay.build();
  }

  boolean isLive(long now, int site) {
    return now - risenAt[site] < SILENT_AFTER;
  }

  boolean knowsEverySite() {
    return unknownSites == 0;
  }

  int sites() {
    return counts.length;
  }

  long version(int site) {
    return versions[site];
  }

  int count(int site) {
    return counts[site];
  }

  long sum() {
    return sum;
  }

  /** When any count last changed. */
  long changedAt() {
    return changedAt;
  }

  void sync(SnapshotCodec state) {
    for (int site = 0; site < counts.length; site++) {
      versions[site] = state.sync(versions[site]);
      counts[site] = state.sync(counts[site]);
      risenAt[site] = state.sync(risenAt[site]);
    }
    unknownSites = state.sync(unknownSites);
    sum = state.sync(sum);
    changedAt = state.sync(changedAt);
  }
}
