package dev.roost.core.consensus.search;

import static dev.roost.core.consensus.search.BookedToken.asks;
import static dev.roost.core.consensus.search.BookedToken.hasToken;
import static dev.roost.core.consensus.search.BookedToken.isBooked;
import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.consensus.LedgerDraft;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Holding;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** The keeper's side of {@link BookedToken}. */
final class BookedTokenDraft implements LedgerDraft {
  private final Map<String, Holding.Builder> entries = new TreeMap<>();
  private final Set<Bug> bugs;

  BookedTokenDraft(Set<Bug> bugs) {
    this.bugs = bugs;
  }

  @Override
  public void add(long now, Holding entry) {
    entries.put(entry.getRobot(), entry.toBuilder());
  }

  @Override
  public void presumeOutOfDate(String robot) {
    if (isBooked(entryOf(robot)) && !bugs.contains(Bug.NOTHING_IS_PRESUMED)) {
      entries.get(robot).setCharger(true).setPresumed(true);
    }
  }

  @Override
  public Holding entryOf(String robot) {
    return entries.get(robot).build();
  }

  /** The robot's own word wins, but for a grant that it has yet to hear of. */
  @Override
  public void hear(long now, String robot, Holding claimed) {
    Holding known = entryOf(robot);
    boolean sameBoot = claimed.getBoot() == known.getBoot() && !known.getPresumed();
    if (sameBoot && claimed.getRequest() < known.getRequest()) {
      return;
    }
    boolean keepsGrant = sameBoot && claimed.getRequest() == known.getRequest() && hasToken(known);
    entries.put(
        robot,
        claimed.toBuilder()
            .setRobot(robot)
            .setCounts(isBooked(known))
            .setCharger(keepsGrant || hasToken(claimed)));
  }

  @Override
  public boolean needsAnswer(Holding written, Holding claimed) {
    return false;
  }

  @Override
  public void ended(String robot) {}

  @Override
  public void markLost(String robot) {
    entries.get(robot).setLost(true);
  }

  @Override
  public boolean forget(String robot) {
    boolean matters = isBooked(entryOf(robot)) || hasToken(entryOf(robot));
    return (!matters || bugs.contains(Bug.A_LOST_HOLDER_IS_FORGOTTEN))
        && entries.remove(robot) != null;
  }

  /** A grant comes only after its booking has been agreed, so that it is never saved with that. */
  @Override
  public Review review(long now, Function<String, Holding> written) {
    entries.forEach(
        (robot, entry) -> entry.setCounts(asks(entry.build()) || hasToken(entry.build())));
    if (entries.keySet().stream().map(this::entryOf).noneMatch(BookedToken::hasToken)) {
      entries.keySet().stream()
          .filter(robot -> asks(entryOf(robot)) && isBooked(written.apply(robot)))
          .findFirst()
          .ifPresent(robot -> entries.get(robot).setCharger(true));
    }
    List<String> toWrite =
        entries.keySet().stream()
            .filter(robot -> !entryOf(robot).equals(written.apply(robot)))
            .toList();
    boolean mustLast =
        toWrite.stream()
            .anyMatch(robot -> isBooked(entryOf(robot)) != isBooked(written.apply(robot)));
    return new Review(toWrite, mustLast && !bugs.contains(Bug.NOTHING_MUST_LAST), NEVER);
  }

  @Override
  public void sync(SnapshotCodec state) {
    state.sync(
        entries,
        robot -> Holding.newBuilder(),
        (entry, codec) -> entry.mergeFrom(codec.sync(entry.build())));
  }
}
