package dev.roost.robot;

import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.SECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Decides which of a zone's brokers a robot uses, by their places in its list. Times are monotonic.
 *
 * <p>A robot prefers the first broker that works for it, and announces its choice there. It also
 * uses each broker on which another robot has lately done so. Robots whose choices differ therefore
 * go on hearing each other, while a broker fails, while it returns, or for good.
 */
final class BrokerChoice {
  static final int NONE = -1;

  /** How long a stand-by that answers first waits for the brokers before it. */
  private static final long HEAD_START = 1500 * MILLISECOND;

  /** Longer than the beat of a presence, which comes back if the broker works. */
  private static final long SILENCE = 3 * SECOND;

  /** Covers lost announcements, and robots of release 0.1, which change broker later. */
  private static final long LINGER = 15 * SECOND;

  private static final long ANNOUNCE_BEAT = 2 * SECOND;

  private enum State {
    CONNECTING,
    UP,
    DOWN
  }

  private static final class Broker {
    State state = State.CONNECTING;
    boolean inUse;
    boolean heardInUse;
    long heardAt;
    long wantedUntil;
    long announceAt;

    /** By place: until when that broker is taken to be this one under another address. */
    final Map<Integer, Long> sameUntil = new HashMap<>();
  }

  private final List<Broker> brokers = new ArrayList<>();
  private final boolean announcesFirst;
  private final DoubleSupplier random;
  private final long startNanos;
  private int preferred = NONE;

  /** Nobody need announce the first broker if all robots have the same list. */
  BrokerChoice(int count, boolean announcesFirst, DoubleSupplier random, long nowNanos) {
    IntStream.range(0, count).forEach(place -> brokers.add(new Broker()));
    this.announcesFirst = announcesFirst && count > 1;
    this.random = random;
    startNanos = nowNanos;
  }

  void setConnected(int place, boolean connected) {
    brokers.get(place).state = connected ? State.UP : State.DOWN;
    brokers.get(place).inUse = false;
  }

  void heard(int place, long nowNanos) {
    brokers.get(place).heardAt = nowNanos - startNanos;
    brokers.get(place).heardInUse = true;
  }

  /** An announcement of one broker that arrives from another shows the two to be the same. */
  void heardAnnouncement(int place, int announced, long nowNanos) {
    long now = nowNanos - startNanos;
    if (announced == place) {
      brokers.get(place).wantedUntil = now + LINGER;
      postponeAnnouncement(place, now);
    } else {
      brokers
          .get(Math.max(place, announced))
          .sameUntil
          .put(Math.min(place, announced), now + LINGER);
    }
  }

  /**
   * Chooses anew.
   *
   * @param expectsEcho whether a broker in use must have something to send this robot
   */
  void update(long nowNanos, boolean expectsEcho) {
    long now = nowNanos - startNanos;
    for (Broker broker : brokers) {
      if (!broker.inUse || !expectsEcho) {
        broker.heardAt = now;
        broker.heardInUse = false;
      }
    }
    // A silent broker stays in use while it is connected, so that its recovery is noticed.
    int first = firstThat(broker -> true, now);
    int working = firstThat(broker -> now - broker.heardAt < SILENCE, now);
    prefer(working == NONE ? first : working, now);
    // The next may be silent too, so all are tried at once until it has answered.
    boolean searching = working != first && (working == NONE || !brokers.get(working).heardInUse);
    for (int place = 0; place < brokers.size(); place++) {
      Broker broker = brokers.get(place);
      boolean wanted = searching || (now < broker.wantedUntil && !isOtherAddress(broker, now));
      broker.inUse = broker.state == State.UP && (place == first || place == preferred || wanted);
    }
  }

  boolean isInUse(int place) {
    return brokers.get(place).inUse;
  }

  /** The best broker in use, or {@link #NONE}. */
  int best() {
    return preferred != NONE
        ? preferred
        : IntStream.range(0, brokers.size()).filter(this::isInUse).findFirst().orElse(NONE);
  }

  boolean isConnecting() {
    return brokers.stream().anyMatch(broker -> broker.state == State.CONNECTING);
  }

  /** The broker to announce now, or {@link #NONE}. One robot's announcement serves for all. */
  int takeAnnouncement(long nowNanos) {
    long now = nowNanos - startNanos;
    if (preferred < (announcesFirst ? 0 : 1) || now < brokers.get(preferred).announceAt) {
      return NONE;
    }
    postponeAnnouncement(preferred, now);
    return preferred;
  }

  private int firstThat(Predicate<Broker> suits, long now) {
    for (int place = 0; place < brokers.size(); place++) {
      Broker broker = brokers.get(place);
      if (broker.state == State.CONNECTING && now < HEAD_START) {
        return NONE;
      }
      if (broker.state == State.UP && suits.test(broker)) {
        return place;
      }
    }
    return NONE;
  }

  private void prefer(int place, long now) {
    if (place != NONE) {
      Broker broker = brokers.get(place);
      broker.wantedUntil = now + LINGER;
      if (place != preferred) {
        broker.announceAt = Math.max(broker.announceAt, now + backoff(ANNOUNCE_BEAT / 4));
      }
    }
    preferred = place;
  }

  private boolean isOtherAddress(Broker broker, long now) {
    return broker.sameUntil.entrySet().stream()
        .anyMatch(same -> now < same.getValue() && isInUse(same.getKey()));
  }

  private void postponeAnnouncement(int place, long now) {
    brokers.get(place).announceAt = now + ANNOUNCE_BEAT + backoff(ANNOUNCE_BEAT);
  }

  /** Few draw a short one, so that few speak at once in a crowd of any size. */
  private long backoff(long span) {
    return (long) (span * Math.max(0, 1 + Math.log(random.getAsDouble()) / 10));
  }
}
