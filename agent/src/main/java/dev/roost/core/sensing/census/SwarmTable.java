package dev.roost.core.sensing.census;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.wire.SiteFlags;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The latest count and flags that a counter has heard for every site, and which of them it has yet
 * to pass on. A site that falls silent keeps its last count, because unknown is not empty.
 */
public final class SwarmTable {
  /** News that every peer should hear. */
  static final int FROM_NOWHERE = -1;

  private static final int NEVER_HEARD = -1;

  private final long[] versions;
  private final int[] counts;
  private final int[] flags;
  private final long[] silentSince;
  private final int[] sources;
  private final int[] timesTold;
  private final BitSet news = new BitSet();
  private final BitSet deadSpots = new BitSet();
  private long sum;
  private int digest;
  private int changes;
  private long changedAt;
  private long recountedAt;
  private boolean hasUntoldNews;

  SwarmTable(long now, int sites) {
    versions = new long[sites];
    counts = new int[sites];
    flags = new int[sites];
    Arrays.fill(flags, NEVER_HEARD);
    silentSince = new long[sites];
    sources = new int[sites];
    timesTold = new int[sites];
    changedAt = now;
    recountedAt = now;
  }

  /**
   * Takes an entry unless a later one is known, and returns whether there is news to pass on.
   *
   * @param source the peer that told of it, and so need not be told
   */
  boolean put(long now, int site, long version, int count, int siteFlags, int source) {
    if (supersedes(site, version, count, siteFlags)) {
      return replace(now, site, version, count, siteFlags, source);
    }
    // If the sender is behind, this table's entry will correct it.
    return differs(site, count, siteFlags) && markAsNews(site, FROM_NOWHERE);
  }

  private boolean differs(int site, int count, int siteFlags) {
    return count != counts[site] || siteFlags != flags[site];
  }

  /** Takes an entry whatever is known, as of a site that this robot counts. */
  boolean replace(long now, int site, long version, int count, int siteFlags, int source) {
    versions[site] = version;
    if (!differs(site, count, siteFlags)) {
      return false;
    }
    recountedAt = count != counts[site] || !isKnown(site) ? now : recountedAt;
    silentSince[site] = isSilent(site) ? silentSince[site] : now;
    sum += count - counts[site];
    digest ^= hash(site);
    counts[site] = count;
    flags[site] = siteFlags;
    deadSpots.set(site, SiteFlags.isDeadSpot(siteFlags));
    digest ^= hash(site);
    changedAt = now;
    changes++;
    return markAsNews(site, source);
  }

  /** Of two entries with one version, the silent one wins. Other ties only need to be broken. */
  private boolean supersedes(int site, long version, int count, int siteFlags) {
    // The last count of a silent site is kept, for the new counter to learn.
    if (SiteFlags.has(siteFlags, SiteFlags.GUESSED) && isSilent(site) && isCounted(site)) {
      return false;
    }
    if (version != versions[site]) {
      return Versions.isAfter(version, versions[site]);
    }
    return siteFlags != flags[site] ? siteFlags > flags[site] : count > counts[site];
  }

  /** Whether a robot really counted this entry. It may be a guess, or only tell of silence. */
  static boolean isCounted(long version, int siteFlags) {
    return version != Versions.NONE && !SiteFlags.has(siteFlags, SiteFlags.GUESSED);
  }

  boolean isCounted(int site) {
    return isCounted(versions[site], flags(site));
  }

  /** The site's census has stopped coming. Returns whether that is news. */
  boolean markSilent(long now, int site) {
    return !isSilent(site)
        && put(now, site, versions[site], counts[site], flags(site) | SiteFlags.SILENT, site);
  }

  private boolean markAsNews(int site, int source) {
    news.set(site);
    sources[site] = source;
    timesTold[site] = 0;
    hasUntoldNews = true;
    return true;
  }

  private int hash(int site) {
    if (!isKnown(site)) {
      return 0;
    }
    long bits = ((long) site << 40 | (long) flags[site] << 32 | counts[site]) + 1;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    return (int) (((bits ^ (bits >>> 27)) * 0x94d049bb133111ebL) >>> 32);
  }

  /** The sites whose entries are still to be passed on. */
  IntStream news() {
    return news.stream();
  }

  IntStream deadSpots() {
    return deadSpots.stream();
  }

  boolean hasNews() {
    return !news.isEmpty();
  }

  /** Whether some of the news has not gone out even once. */
  boolean hasUntoldNews() {
    return hasUntoldNews;
  }

  /** The news has gone out. An entry is news until it has gone out so many times. */
  void told(int times) {
    for (int site = news.nextSetBit(0); site >= 0; site = news.nextSetBit(site + 1)) {
      news.set(site, ++timesTold[site] < times);
    }
    hasUntoldNews = false;
  }

  int source(int site) {
    return sources[site];
  }

  public boolean isKnown(int site) {
    return flags[site] != NEVER_HEARD;
  }

  public boolean isSilent(int site) {
    return SiteFlags.has(flags(site), SiteFlags.SILENT);
  }

  long silentSince(int site) {
    return silentSince[site];
  }

  public int sites() {
    return counts.length;
  }

  public long version(int site) {
    return versions[site];
  }

  public int count(int site) {
    return counts[site];
  }

  int flags(int site) {
    return isKnown(site) ? flags[site] : 0;
  }

  long sum() {
    return sum;
  }

  /** Equal for tables with the same counts and flags, whatever their versions. */
  int digest() {
    return digest;
  }

  /** Rises whenever a count or a flag changes. */
  int changes() {
    return changes;
  }

  long changedAt() {
    return changedAt;
  }

  /** When any count last changed. */
  long recountedAt() {
    return recountedAt;
  }

  void sync(SnapshotCodec state) {
    for (int site = 0; site < counts.length; site++) {
      versions[site] = state.sync(versions[site]);
      counts[site] = state.sync(counts[site]);
      flags[site] = state.sync(flags[site]);
      deadSpots.set(site, SiteFlags.isDeadSpot(flags(site)));
      silentSince[site] = state.sync(silentSince[site]);
      sources[site] = state.sync(sources[site]);
      timesTold[site] = state.sync(timesTold[site]);
      news.set(site, state.sync(news.get(site)));
    }
    sum = state.sync(sum);
    digest = state.sync(digest);
    changes = state.sync(changes);
    changedAt = state.sync(changedAt);
    recountedAt = state.sync(recountedAt);
    hasUntoldNews = state.sync(hasUntoldNews);
  }
}
