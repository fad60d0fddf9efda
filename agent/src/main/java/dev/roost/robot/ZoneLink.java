package dev.roost.robot;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.core.wire.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A robot's link to one zone, as the agent's thread sees it. */
final class ZoneLink implements BrokerSet.Listener {
  /** What the transport hears from a link, on the agent's thread. */
  interface Events {
    void received(BrokerMessage message);

    void connected(ZoneLink link, BrokerAddress broker);

    /** The link has lost its connection, or could not make one. */
    void down(ZoneLink link);

    void failed(String problem);

    void refusalsChanged();
  }

  private static final int MAX_BACKLOG = 64;

  /** From the last failed attempt: time for a zone's robots to reconnect and count themselves. */
  private static final long RESIDENTS_TURN_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final Events events;
  private final BrokerSet brokers;

  /** What was published during the first attempt to connect; null once that is over. */
  private @Nullable List<Supplier<BrokerMessage>> backlog = new ArrayList<>();

  /** An earlier link to the same zone, which goes on listening until this one does. */
  private @Nullable ZoneLink predecessor;

  private Set<Topic> filters = Set.of();
  private long usedAtNanos;
  private long unreachableAtNanos = System.nanoTime() - 2 * RESIDENTS_TURN_NANOS;

  ZoneLink(Function<BrokerSet.Listener, BrokerSet> opener, Events events) {
    this.events = events;
    brokers = opener.apply(this);
  }

  void succeed(ZoneLink earlier) {
    predecessor = earlier;
  }

  void subscribeTo(Set<Topic> wanted, long nowNanos) {
    if (!wanted.containsAll(filters)) {
      usedAtNanos = nowNanos;
    }
    brokers.subscribeTo(wanted);
    filters = wanted;
  }

  /** The message is made when it can be sent, since its session may not be known until then. */
  void publish(Supplier<BrokerMessage> message, long nowNanos) {
    usedAtNanos = nowNanos;
    if (backlog == null) {
      brokers.publish(message.get());
    } else if (backlog.size() < MAX_BACKLOG) {
      backlog.add(message);
    }
  }

  /** Whether the zone's broker is down, or has only just returned. */
  boolean isRecovering(long nowNanos) {
    return nowNanos - unreachableAtNanos < RESIDENTS_TURN_NANOS;
  }

  boolean isUnusedSince(long nanos) {
    return filters.isEmpty() && usedAtNanos - nanos < 0;
  }

  /** Disconnects in the background, without the will. */
  void retire() {
    CompletableFuture<?> unused = brokers.stop();
    retirePredecessor();
  }

  /** Sends a last message, and disconnects without the will. */
  CompletableFuture<?> close(BrokerMessage last) {
    brokers.publish(last);
    CompletableFuture<?> stopped = brokers.stop();
    return predecessor == null
        ? stopped
        : CompletableFuture.allOf(stopped, predecessor.close(last));
  }

  void abort() {
    brokers.abort();
    if (predecessor != null) {
      predecessor.abort();
    }
  }

  Map<String, String> refusals() {
    return brokers.refusals();
  }

  @Override
  public void received(BrokerMessage message) {
    events.received(message);
  }

  @Override
  public void connected(BrokerAddress broker) {
    endFirstAttempt();
    events.connected(this, broker);
  }

  @Override
  public void down(boolean attemptFailed) {
    if (attemptFailed) {
      unreachableAtNanos = System.nanoTime();
    }
    endFirstAttempt();
    events.down(this);
  }

  @Override
  public void failed(String problem) {
    events.failed(problem);
  }

  @Override
  public void refusalsChanged() {
    events.refusalsChanged();
  }

  /** Sends the backlog, which goes nowhere if the attempt has failed. */
  private void endFirstAttempt() {
    if (backlog != null) {
      backlog.forEach(message -> brokers.publish(message.get()));
      backlog = null;
    }
    retirePredecessor();
  }

  private void retirePredecessor() {
    if (predecessor != null) {
      predecessor.retire();
      predecessor = null;
    }
  }
}
