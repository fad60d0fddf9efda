package dev.roost.core.consensus.search;

import com.google.protobuf.ByteString;
import dev.roost.core.consensus.search.Input.Letter;
import dev.roost.proto.Ledger;
import java.util.List;

/**
 * One robot between two steps.
 *
 * @param snapshot of its subject, disk and participant, by their own {@code sync}
 * @param saved what a restart would find on its disk
 * @param saving whether it waits for a save
 * @param latest its latest claim and its latest bid or ledger, which any robot may hear at any time
 */
record RobotState(
    String id,
    int restarts,
    ByteString snapshot,
    Ledger saved,
    boolean saving,
    boolean leads,
    List<Letter> latest,
    Stake stake) {

  /**
   * What the checks need to know of it.
   *
   * @param ballot the one under which it took the token, if it holds that, and else its promise
   */
  record Stake(long boot, int request, boolean holds, long ballot) {}
}
