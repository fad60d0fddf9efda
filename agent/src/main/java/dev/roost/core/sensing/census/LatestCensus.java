package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.proto.Census;

/** What a robot has heard of one site's census. */
final class LatestCensus {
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
  private long successorSince = LONG_AGO;
  private long behindSince = NEVER;
  private long rollCallAt = LONG_AGO;
  private long lastBoot;
  private long lastVersion;

  LatestCensus(long now, int site, double backoffDraw) {
    this.site = site;
    this.backoffDraw = backoffDraw;
    since = now;
  }

  /** Starts listening anew. The last census stays, but only as a memory of the site's count. */
  void restart(long now) {
    since = now;
    heardAt = LONG_AGO;
    behindSince = NEVER;
    rollCallAt = LONG_AGO;
  }

  /** False once the robot has stopped following the site. */
  boolean isKept() {
    return kept;
  }

  void discard() {
    kept = false;
  }

  int site() {
    return site;
  }

  /** The latest census, which means nothing unless it is fresh. */
  Census census() {
    return census;
  }

  String counter() {
    return counter;
  }

  long heardAt() {
    return heardAt;
  }

  long staleAt() {
    return heardAt + Timing.staleAfter(census.getSlowBeat());
  }

  /** Since when the census has named the same successor. */
  long successorSince() {
    return successorSince;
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

  /** Since when the counter has followed older orders than this robot, or never. */
  long behindSince() {
    return behindSince;
  }

  long rollCallAt() {
    return rollCallAt;
  }

  long highestVersion() {
    return Versions.later(lastVersion, census.getVersion());
  }

  /** Returns false for a repeat, or a message that a later one of its sender has overtaken. */
  boolean hear(long now, String sender, Census heard, AgentContext context) {
    if (heard.getBoot() == lastBoot && Versions.areClose(heard.getVersion(), lastVersion)) {
      if (heard.getVersion() <= lastVersion) {
        return false;
      }
      context.link().noteGap(heard.getVersion() - lastVersion);
    }
    lastBoot = heard.getBoot();
    lastVersion = heard.getVersion();
    if (heard.getRollCall()) {
      rollCallAt = now;
    } else if (replaces(now, heard)) {
      recountedAt = heard.getCount() != census.getCount() || !everHeard() ? now : recountedAt;
      successorSince = heard.getSuccessor().equals(census.getSuccessor()) ? successorSince : now;
      boolean behind = OrderPrecedence.compare(heard.getOrders(), context.orders()) < 0;
      behindSince = behind ? Math.min(behindSince, now) : NEVER;
      census = heard;
      counter = sender;
      heardAt = now;
    }
    return true;
  }

  private boolean replaces(long now, Census heard) {
    boolean sameCounter = heard.getBoot() == census.getBoot();
    if (now - heardAt > SUPERSEDED_AFTER
        && !(sameCounter && Versions.areClose(heard.getVersion(), census.getVersion()))) {
      return true;
    }
    int byOrders = sameCounter ? 0 : OrderPrecedence.compare(heard.getOrders(), census.getOrders());
    return byOrders != 0 ? byOrders > 0 : Versions.isAfter(heard.getVersion(), census.getVersion());
  }

  void sync(SnapshotCodec state) {
    since = state.sync(since);
    backoffDraw = state.sync(backoffDraw);
    census = state.sync(census);
    counter = state.sync(counter);
    heardAt = state.sync(heardAt);
    recountedAt = state.sync(recountedAt);
    successorSince = state.sync(successorSince);
    behindSince = state.sync(behindSince);
    rollCallAt = state.sync(rollCallAt);
    lastBoot = state.sync(lastBoot);
    lastVersion = state.sync(lastVersion);
  }
}
