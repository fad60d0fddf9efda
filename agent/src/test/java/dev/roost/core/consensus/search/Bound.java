package dev.roost.core.consensus.search;

import dev.roost.core.consensus.search.Input.Misses;
import dev.roost.core.consensus.search.Input.Own;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where a search starts, and what may happen in it. Robot "a" is the keeper at the start.
 *
 * @param members the robots in the ledger at the start, a letter each
 * @param newcomers those that start blank, and have not been heard
 * @param holder the robot that has the token at the start, if any
 * @param rounds how many rounds of ballots may follow the first keeper's
 * @param steps the most steps from the start; without it the search ends when no state is new
 * @param events each may happen once, at any point, or never
 */
record Bound(
    String members,
    String newcomers,
    String diskless,
    String holder,
    int rounds,
    int steps,
    List<Event> events) {

  /** It happens to one of these robots. */
  record Event(Kind kind, String robots) {}

  enum Kind {
    ASK,
    GIVE_BACK,
    BID,
    /** A keeper finds the robot silent, and so changes the voters. */
    SILENT,
    /** A keeper finds it lost, too. */
    LOST,
    /** A save takes time, and all later ones wait with it. A restart meanwhile loses them. */
    SLOW_SAVE,
    /** The disk fails, and may work again later. */
    DISK_FAILS,
    RESTART,
    BLANK_RESTART,
    /** One of its messages arrives at one robot at any later time. */
    LATE;

    /**
     * What it is to the robot itself, or for a time-out to a keeper; none if it goes with a step.
     */
    List<Input> inputs(String robot) {
      return switch (this) {
        case ASK -> List.of(Own.ASKS);
        case GIVE_BACK -> List.of(Own.GIVES_BACK);
        case BID -> List.of(Own.BIDS);
        case SILENT, LOST -> List.of(new Misses(robot, this == LOST));
        case DISK_FAILS -> List.of(Own.LOSES_ITS_DISK);
        case RESTART -> List.of(Own.RESTARTS);
        case BLANK_RESTART -> List.of(Own.RESTARTS_BLANK);
        case SLOW_SAVE, LATE -> List.of();
      };
    }
  }

  /**
   * Reads a text such as {@code members=abc rounds=1 ASK=a BID=bc}. The keys are the names of this
   * record's parts, and of the kinds of events.
   */
  static Bound parse(String text) {
    List<String> words = Arrays.asList(text.strip().split("\\s+"));
    List<Event> events = new ArrayList<>();
    for (String word : words) {
      if (!word.matches("(members|newcomers|diskless|holder|rounds|steps)=.+")) {
        String[] parts = word.split("=", 2);
        if (parts.length < 2) {
          throw new IllegalArgumentException("a bound is made of words like ASK=a, not " + word);
        }
        events.add(new Event(Kind.valueOf(parts[0]), parts[1]));
      }
    }
    return new Bound(
        valueOf("members", words, "abc"),
        valueOf("newcomers", words, ""),
        valueOf("diskless", words, ""),
        valueOf("holder", words, ""),
        Integer.parseInt(valueOf("rounds", words, "1")),
        Integer.parseInt(valueOf("steps", words, String.valueOf(Integer.MAX_VALUE))),
        events);
  }

  private static String valueOf(String key, List<String> words, String otherwise) {
    return words.stream()
        .filter(word -> word.startsWith(key + "="))
        .map(word -> word.substring(key.length() + 1))
        .findFirst()
        .orElse(otherwise);
  }

  List<String> robots() {
    return (members + newcomers).chars().mapToObj(Character::toString).toList();
  }

  boolean hasDisk(String robot) {
    return !diskless.contains(robot);
  }
}
