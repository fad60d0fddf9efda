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
  public record Numbered(long number, Move move, long trip) {}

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

  /** An arrival also stands for the moves before it. */
  public void arrived(long number) {
    Numbered arrival = known.get(number);
    if (arrival == null) {
      return;
    }
    for (Numbered earlier : current) {
      if (earlier.number() < number) {
        tracker.passed(earlier.move().to().name());
      }
    }
    known.headMap(number, true).clear();
    current = current.stream().filter(given -> given.number() > number).toList();
    tracker.located(arrival.move().to().name());
  }

  public void failed(long number, String reason) {
    Numbered failure = known.get(number);
    if (failure != null) {
      current = current.stream().filter(given -> given.number() != number).toList();
      tracker.failed(failure.trip(), reason);
    }
  }
}
