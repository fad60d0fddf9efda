package dev.roost.core.consensus;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.link.Endpoint;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;

/**
 * The ballots that a robot has seen and promised, and when it should bid itself. A ballot is a
 * round's number followed by some bits of the bidder's boot, so that bidders' ballots differ.
 */
final class Ballots {
  private static final int BOOT_BITS = 24;

  /** A million rounds. A ballot further ahead comes from a faulty robot, and would use them up. */
  private static final long FURTHEST_AHEAD = 1L << (BOOT_BITS + 20);

  /** While a keeper has been heard this lately, a robot that bids has only lost touch with it. */
  private static final long LOYALTY = 2 * SECOND;

  private static final long KEEPER_GONE = 3 * SECOND;

  /** e to this power is about the largest crowd from which only a few bid at once. */
  private static final double CROWD_EXPONENT = 6;

  private final Endpoint self;
  private long promised;
  private long highestSeen;
  private long keeperBoot;
  private long keeperHeardAt = LONG_AGO;
  private long quietSince = LONG_AGO;
  private double backoffDraw;

  Ballots(Endpoint self, long saved) {
    this.self = self;
    reset(saved);
  }

  /** The robot follows another ledger now, whose ballots are its own. */
  void reset(long ballot) {
    promised = ballot;
    highestSeen = ballot;
  }

  long promised() {
    return promised;
  }

  /** Notes a ballot, and returns whether it is believable. */
  boolean see(long ballot) {
    boolean believable = ballot - promised < FURTHEST_AHEAD;
    highestSeen = believable ? Math.max(highestSeen, ballot) : highestSeen;
    return believable;
  }

  /** A ballot above all that have been seen. */
  long next() {
    return ((highestSeen >>> BOOT_BITS) + 1) << BOOT_BITS | self.boot() >>> (Long.SIZE - BOOT_BITS);
  }

  void promise(long now, long ballot) {
    Invariant.check(ballot >= promised, "a promise is never taken back");
    promised = ballot;
    highestSeen = Math.max(highestSeen, ballot);
    quietSince = now;
  }

  void heardKeeper(long now, long boot, long ballot) {
    promise(now, ballot);
    keeperBoot = boot;
    keeperHeardAt = now;
  }

  boolean hearsAKeeper(long now) {
    return now - keeperHeardAt < LOYALTY;
  }

  boolean isLoyalToAnother(long now, long boot) {
    return hearsAKeeper(now) && boot != keeperBoot;
  }

  /** Leaves the bidding to others for a while. */
  void standBack(long now) {
    quietSince = now;
  }

  /** A robot that has never heard of a ledger waits only for a keeper's beat. */
  long bidAt() {
    if (backoffDraw == 0) {
      backoffDraw = Math.max(Double.MIN_VALUE, 1 + StrictMath.log(self.draw()) / CROWD_EXPONENT);
    }
    long silence = highestSeen == 0 ? Timing.CENSUS_BEAT : KEEPER_GONE;
    long window = SECOND + 8 * self.link().delay();
    return Math.max(quietSince, self.link().heardSince()) + silence + (long) (window * backoffDraw);
  }

  void sync(SnapshotCodec state) {
    promised = state.sync(promised);
    highestSeen = state.sync(highestSeen);
    keeperBoot = state.sync(keeperBoot);
    keeperHeardAt = state.sync(keeperHeardAt);
    quietSince = state.sync(quietSince);
    backoffDraw = state.sync(backoffDraw);
  }
}
