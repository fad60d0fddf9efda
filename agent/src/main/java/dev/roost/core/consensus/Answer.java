package dev.roost.core.consensus;

import dev.roost.proto.Claim;

/**
 * The names under which a robot has answered. As its boot it remembers until it restarts, and as
 * its disk for good.
 *
 * @param disk 0 unless the answer is on that disk
 */
record Answer(long boot, long disk) {
  static final Answer NONE = new Answer(0, 0);

  static Answer of(Claim claim) {
    return new Answer(claim.getHolding().getBoot(), claim.getDisk());
  }

  boolean isNone() {
    return boot == 0;
  }

  boolean isFrom(long voter) {
    return voter == boot || voter == disk;
  }
}
