package dev.roost.operator;

import dev.roost.core.time.Timing;
import dev.roost.proto.Claim;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Pieces the ledger together from the keeper's changes and the robots' claims. Not thread-safe;
 * times are monotonic.
 */
final class HeardLedger {
  /** Twice what a ledger holds. */
  private static final int MAX_ROBOTS = 10_000;

  private record HeardClaim(Holding holding, long atNanos) {}

  private final Map<String, Holding> written = new TreeMap<>();
  private final Map<String, HeardClaim> claims = new HashMap<>();
  private LedgerVersion version = LedgerVersion.getDefaultInstance();
  private int size;
  private String keeper = "";
  private long keeperAtNanos;

  void note(String robot, Claim claim, long nowNanos) {
    if (claims.size() < MAX_ROBOTS || claims.containsKey(robot)) {
      Holding holding = claim.getHolding().toBuilder().setRobot(robot).build();
      claims.put(robot, new HeardClaim(holding, nowNanos));
    }
  }

  void note(String sender, Ledger message, long nowNanos) {
    if (message.getBid() != 0 || (isKeeperHeard(nowNanos) && !follows(message.getVersion()))) {
      return;
    }
    LedgerVersion next = message.getVersion();
    boolean sameLedger = next.getFounder() == version.getFounder();
    boolean whole = message.getSince() == 0;
    boolean missedChanges =
        !sameLedger
            || next.getBallot() != version.getBallot()
            || message.getSince() > version.getSerial();
    if (whole || missedChanges) {
      // Only a lost robot can be trusted to have stayed where it was.
      written.values().removeIf(holding -> whole || !sameLedger || !holding.getLost());
      claims.values().removeIf(claim -> nowNanos - claim.atNanos() > Timing.STALE);
    }
    for (Holding holding : message.getHoldingsList()) {
      if (written.size() < MAX_ROBOTS || written.containsKey(holding.getRobot())) {
        written.put(holding.getRobot(), holding);
      }
    }
    if (whole) {
      claims.keySet().retainAll(written.keySet());
    }
    version = next;
    size = message.getSize();
    keeper = sender;
    keeperAtNanos = nowNanos;
  }

  /** Copies come late through a second broker, and a deposed keeper may speak on for a while. */
  private boolean follows(LedgerVersion next) {
    return next.getFounder() == version.getFounder()
        && (next.getBallot() == version.getBallot()
            ? next.getSerial() >= version.getSerial()
            : next.getBallot() > version.getBallot());
  }

  boolean lists(String robot) {
    return written.containsKey(robot) || claims.containsKey(robot);
  }

  /**
   * The ledger, beside these robots' presences.
   *
   * @param attentive the watch would by now have heard every robot that speaks
   */
  LedgerState state(List<RobotState> robots, boolean attentive, long nowNanos) {
    Map<String, Holding> holdings = new TreeMap<>(written);
    claims.forEach((robot, claim) -> holdings.putIfAbsent(robot, claim.holding()));
    Set<String> speaking = new HashSet<>();
    // Presences stay in their zone, so a claim may be all that is heard of a robot.
    claims.forEach(
        (robot, claim) -> {
          if (nowNanos - claim.atNanos() < Timing.LEASE) {
            speaking.add(robot);
          }
        });
    boolean keeperHeard = isKeeperHeard(nowNanos);
    if (keeperHeard) {
      speaking.add(keeper);
    }
    robots.stream().filter(RobotState::isPresent).map(RobotState::id).forEach(speaking::add);
    robots.stream().filter(r -> !r.isPresent()).map(RobotState::id).forEach(speaking::remove);
    // If nobody speaks, the fault is more likely the network's than that of every robot.
    boolean telling = attentive && !speaking.isEmpty();
    List<Holding> silent =
        holdings.values().stream()
            .filter(holding -> !speaking.contains(holding.getRobot()))
            .filter(holding -> telling || holding.getLost())
            .toList();
    boolean complete = keeperHeard && attentive;
    int unnamed = complete ? Math.max(0, size - speaking.size() - silent.size()) : 0;
    return new LedgerState(complete, silent, unnamed);
  }

  private boolean isKeeperHeard(long nowNanos) {
    return !keeper.isEmpty() && nowNanos - keeperAtNanos < Timing.STALE;
  }
}
