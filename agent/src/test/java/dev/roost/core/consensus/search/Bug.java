package dev.roost.core.consensus.search;

/** Faults that are planted around the shipped classes, to show that the search can fail. */
enum Bug {
  /** As in release 0.2, whose answers went out before the save. */
  THE_DISK_CONFIRMS_BEFORE_IT_WRITES,
  A_RESTART_LOSES_THE_PROMISE,
  A_WIPED_DISK_KEEPS_ITS_NAME,
  ALL_BIDDERS_USE_ONE_BALLOT,
  A_BIDDER_FORGETS_THE_BALLOTS_IT_HAS_SEEN,
  NOTHING_MUST_LAST,
  NOTHING_IS_PRESUMED,
  A_LOST_HOLDER_IS_FORGOTTEN,
  /** As in release 0.2. */
  A_ROBOT_WITH_NO_COPY_BECOMES_A_VOTER,
  /** As in release 0.2. */
  A_ROBOT_WITH_NO_COPY_FORGETS_ITS_PROMISE
}
