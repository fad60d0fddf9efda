package dev.roost.core.consensus;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** One robot's copy of the ledger. The latest changes in it may not have been agreed yet. */
final class LedgerCopy {
  private final String self;
  private final Map<String, Holding> holdings = new TreeMap<>();
  private LedgerVersion version = LedgerVersion.getDefaultInstance();

  /**
   * As of the last change that must last, since a memory card should not be written at every step.
   */
  private Ledger toSave = Ledger.getDefaultInstance();

  private int changes;

  LedgerCopy(String self, Ledger saved) {
    this.self = self;
    apply(saved);
  }

  /** Whether this is the version of a robot that has no copy. */
  static boolean isNone(LedgerVersion version) {
    return version.getBallot() == 0;
  }

  /** Whether the first is a later state of the same ledger, or the second is none at all. */
  static boolean isLater(LedgerVersion one, LedgerVersion other) {
    if (one.getFounder() != other.getFounder()) {
      return isNone(other) && !isNone(one);
    }
    return one.getBallot() != other.getBallot()
        ? one.getBallot() > other.getBallot()
        : one.getSerial() > other.getSerial();
  }

  LedgerVersion version() {
    return version;
  }

  boolean isBlank() {
    return isNone(version);
  }

  /** A robot with no copy has made a promise to the ledger with this founder. */
  void await(long founder) {
    version = LedgerVersion.newBuilder().setFounder(founder).build();
  }

  /** Whether the version is of a ledger that was founded apart from this one. */
  boolean isForeign(LedgerVersion other) {
    return !isBlank() && !isNone(other) && other.getFounder() != version.getFounder();
  }

  /**
   * Of two ledgers that were founded apart, the larger wins, even while it gets nothing agreed: it
   * may know where robots have died. Of two as large, one that works beats one that has stalled.
   */
  boolean yieldsTo(Ledger other, boolean stalled) {
    int bySize = Integer.compare(other.getSize(), holdings.size());
    if (!isForeign(other.getVersion()) || (bySize <= 0 && other.getAgreed() == 0)) {
      return false;
    } else if (bySize == 0) {
      return stalled || other.getVersion().getFounder() > version.getFounder();
    }
    // Robots of release 0.2 never leave a ledger that works for one that does not.
    boolean ofSecondRelease = other.getLasting() == 0;
    return bySize > 0 || (stalled && ofSecondRelease);
  }

  /** In the order of the robots' ids. */
  Collection<Holding> holdings() {
    return holdings.values();
  }

  Holding of(String robot) {
    return holdings.getOrDefault(robot, Holding.getDefaultInstance());
  }

  /** Rises with every change. */
  int changes() {
    return changes;
  }

  /** Whether the message has this copy's serial, or a later one, among those that are agreed. */
  boolean isAgreedBy(Ledger message) {
    return isOfSameKeeper(message.getVersion()) && version.getSerial() <= message.getAgreed();
  }

  private boolean isOfSameKeeper(LedgerVersion other) {
    return other.getFounder() == version.getFounder() && other.getBallot() == version.getBallot();
  }

  /** Returns false if changes are missing between this copy and the message. */
  boolean apply(Ledger message) {
    boolean sameKeeper = isOfSameKeeper(message.getVersion());
    if (sameKeeper && message.getVersion().getSerial() <= version.getSerial()) {
      return true;
    }
    if (message.getSince() > (sameKeeper ? version.getSerial() : 0)) {
      return false;
    }
    boolean membersChanged =
        !sameKeeper
            || message.getSize() != holdings.size()
            || message.getHoldingsList().stream()
                .anyMatch(next -> !isSameMember(next, of(next.getRobot())));
    if (message.getSince() == 0) {
      holdings.clear();
    }
    message.getHoldingsList().forEach(holding -> holdings.put(holding.getRobot(), holding));
    version = message.getVersion();
    changes++;
    boolean mustLast =
        Quorum.votes(of(self)) && message.getLasting() > toSave.getVersion().getSerial();
    toSave = membersChanged || mustLast ? whole() : toSave;
    return true;
  }

  private static boolean isSameMember(Holding one, Holding other) {
    return one.getBoot() == other.getBoot()
        && one.getLost() == other.getLost()
        && one.getVoter() == other.getVoter()
        && one.getFormerVoter() == other.getFormerVoter();
  }

  void clear() {
    holdings.clear();
    version = LedgerVersion.getDefaultInstance();
    toSave = Ledger.getDefaultInstance();
    changes++;
  }

  /**
   * What must outlast a restart: who is in the swarm, and for a voter all that the keeper says
   * must.
   */
  Ledger toSave() {
    return toSave;
  }

  private Ledger whole() {
    return Ledger.newBuilder().setVersion(version).addAllHoldings(holdings.values()).build();
  }

  void sync(SnapshotCodec state) {
    Ledger synced = state.sync(whole());
    holdings.clear();
    synced.getHoldingsList().forEach(holding -> holdings.put(holding.getRobot(), holding));
    version = synced.getVersion();
    toSave = state.sync(toSave);
    changes = state.sync(changes);
  }
}
