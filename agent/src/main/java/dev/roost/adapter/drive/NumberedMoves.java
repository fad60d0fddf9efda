package dev.roost.adapter.drive;

import dev.roost.drive.Move;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The moves that a device knows by number, and what its reports of them mean. Not thread-safe.
 *
 * <p>A move keeps the agent's number where it can. But after a change of route, the agent may use a
 * number again for another move, and a late report must not be taken for that one's.
 */
public final class NumberedMoves {
  private static final int MAX_WITHDRAWN = 4096;

  /** A move as the device knows it. */
  public record Numbered(long number, Move move, long trip) {
    /** By names, since a revision gives the same places other targets. */
    private boolean isLike(Move other) {
      return move.from().name().equals(other.from().name())
          && move.to().name().equals(other.to().name());
    }
  }

  private final MoveTracker tracker;

  /** Withdrawn moves too, since the order to stop may come too late. */
  private final NavigableMap<Long, Numbered> known = new TreeMap<>();

  private List<Numbered> current = List.of();
  private long lastNumber;

  public NumberedMoves(MoveTracker tracker) {
    this.tracker = tracker;
  }

  /** The moves that the device was last given, less those that it has reported. */
  public List<Numbered> current() {
    return current;
  }

  /** Numbers the wanted route, and makes it the current one. */
  public List<Numbered> give(Wanted wanted) {
    Map<Move, Numbered> kept = new HashMap<>();
    current.forEach(given -> kept.put(given.move(), given));
    List<Numbered> route = new ArrayList<>();
    for (Move move : wanted.route()) {
      Numbered numbered = kept.get(move);
      if (numbered == null || numbered.trip() != wanted.trip()) {
        kept.clear();
        lastNumber = Math.max(move.number(), lastNumber + 1);
        numbered = new Numbered(lastNumber, move, wanted.trip());
        known.put(lastNumber, numbered);
      }
      route.add(numbered);
    }
    while (known.size() > route.size() + MAX_WITHDRAWN) {
      known.pollFirstEntry();
    }
    current = List.copyOf(route);
    return current;
  }

  /** Leaving also stands for the arrivals of the moves before. */
  public void left(long number) {
    Numbered leaving = known.get(number);
    if (leaving != null) {
      passUpTo(leaving);
      tracker.left(leaving.trip(), leaving.move().from().name(), leaving.move().to().name());
    }
  }

  /** An arrival also stands for the moves before it. */
  public void arrived(long number) {
    Numbered arrival = known.get(number);
    if (arrival == null) {
      return;
    }
    int index = current.indexOf(arrival);
    if (index >= 0 && index + 1 < current.size()) {
      passUpTo(current.get(index + 1));
      return;
    }
    passUpTo(arrival);
    forgetUpTo(number);
    if (!wasCancelledBeyond(arrival)) {
      tracker.located(arrival.move().to().name());
    }
  }

  /**
   * A failure also stands for the arrivals of the moves before.
   *
   * @param atOrigin whether the device vouches that the robot is at the move's origin
   */
  public void failed(long number, String reason, boolean atOrigin) {
    Numbered failure = known.get(number);
    if (failure == null) {
      return;
    }
    passUpTo(failure);
    current = current.stream().filter(given -> given.number() != number).toList();
    // The origin of a withdrawn move is not where the agent would take the robot to be.
    if (atOrigin && tracker.wanted().route().stream().limit(1).anyMatch(failure::isLike)) {
      tracker.failed(failure.trip(), reason);
    } else {
      tracker.failedOnLane(failure.trip(), reason);
    }
  }

  /** The robot has begun this move, and so has driven through the ends of those before it. */
  private void passUpTo(Numbered begun) {
    List<Numbered> way = new ArrayList<>(current);
    way.removeIf(given -> given.number() >= begun.number());
    way.add(begun);
    for (int i = 1; i < way.size(); i++) {
      Numbered made = way.get(i - 1);
      tracker.passed(made.trip(), made.move().to().name(), way.get(i).move().to().name());
    }
    forgetUpTo(begun.number() - 1);
  }

  private void forgetUpTo(long number) {
    known.headMap(number, true).clear();
    current = current.stream().filter(given -> given.number() > number).toList();
  }

  /** An arrival that crossed the cancel of a longer route leaves the robot on the next edge. */
  private boolean wasCancelledBeyond(Numbered arrival) {
    Numbered next = known.get(arrival.number() + 1);
    return next != null
        && next.trip() == arrival.trip()
        && arrival.trip() != tracker.wanted().trip();
  }
}
