package dev.roost.operator;

import dev.roost.proto.Holding;
import java.util.List;

/**
 * What a watch knows of the ledger. The keeper publishes little but changes, so a watch may know
 * how many robots are in it without knowing them all.
 *
 * @param keeperHeard a keeper speaks, so that the ledger has no silent robots but these
 * @param silent the holdings of the robots that are not heard, in order of id
 * @param unnamed how many more there are, which fell silent before the watch could hear of them
 */
public record LedgerState(boolean keeperHeard, List<Holding> silent, int unnamed) {
  public static final LedgerState UNKNOWN = new LedgerState(false, List.of(), 0);

  int silentRobots() {
    return silent.size() + unnamed;
  }
}
