package dev.roost.core.census;

import static dev.roost.core.time.Timing.LONG_AGO;

import dev.roost.core.context.LinkQuality;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.proto.Census;

/** What a robot has heard of one site's census. */
public final class LatestCensus {
  /** After this much silence a new counter is believed, though it knew of no earlier version. */
  private static final long SUPERSEDED_AFTER = 1500 * Timing.MILLISECOND;

  private final int site;
  private boolean kept = true;
  private long since;
  private double backoffDraw;
  private Census census = Census.getDefaultInstance();
  private String counter = "";
  private long heardAt = LONG_AGO;
  private long recountedAt = LONG_AGO;
  private long rollCallAt = LONG_AGO;
  private long lastBoot;
  private long lastVersion;

  LatestCensus(long now, int site, double backoffDraw) {
    this.site = site;
    this.backoffDraw = backoffDraw;
    since = now;
  }

  /** False once the robot has forgotten all censuses. */
  public boolean isKept() {
    return kept;
  }

  void discard() {
    kept = false;
  }

  public int site() {
    return site;
  }

  /** The latest census, which means nothing unless it is fresh. */
  public Census census() {
    return census;
  }

  public String counter() {
    return counter;
  }

  public long heardAt() {
    return heardAt;
  }

  public long staleAt() {
    return heardAt + Timing.STALE;
  }

  boolean everHeard() {
    return heardAt != LONG_AGO;
  }

  long since() {
    return since;
  }

  /** This robot's place in the queue to claim the site, uniform on (0, 1). */
  double backoffDraw() {
    return backoffDraw;
  }

  /** When the count last changed. */
  long recountedAt() {
    return recountedAt;
  }

  long rollCallAt() {
    return rollCallAt;
  }

  long highestVersion() {
    return Math.max(lastVersion, census.getVersion());
  }

  /** Returns false for a repeat, or a message that a later one of its sender has overtaken. */
  boolean hear(long now, String sender, Census heard, LinkQuality link) {
    if (heard.getBoot() == lastBoot) {
      if (heard.getVersion() <= lastVersion) {
        return false;
      }
      link.noteGap(heard.getVersion() - lastVersion);
    }
    lastBoot = heard.getBoot();
    lastVersion = heard.getVersion();
    if (heard.getRollCall()) {
      rollCallAt = now;
    } else if (heard.getVersion() > census.getVersion()
        || (heard.getBoot() != census.getBoot() && now - heardAt > SUPERSEDED_AFTER)) {
      recountedAt = heard.getCount() != census.getCount() ? now : recountedAt;
      census = heard;
      counter = sender;
      heardAt = now;
    }
    return true;
  }

  void sync(SnapshotCodec state) {
    since = state.sync(since);
    backoffDraw = state.sync(backoffDraw);
    census = state.sync(census);
    counter = state.sync(counter);
    heardAt = state.sync(heardAt);
    recountedAt = state.sync(recountedAt);
    rollCallAt = state.sync(rollCallAt);
    lastBoot = state.sync(lastBoot);
    lastVersion = state.sync(lastVersion);
  }
}
