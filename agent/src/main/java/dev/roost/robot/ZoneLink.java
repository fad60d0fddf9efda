package dev.roost.robot;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.TopicNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A robot's link to one zone, as the agent's thread sees it. */
final class ZoneLink {
  /** What the transport hears from a link, on the agent's thread. */
  interface Events {
    void received(BrokerMessage message);

    void connected(ZoneLink link, BrokerAddress broker);

    /** The link has lost its connection, or could not make one. */
    void down(ZoneLink link);

    void failed(String problem);
  }

  private static final int MAX_BACKLOG = 64;

  /** From the last failed attempt: time for a zone's robots to reconnect and count themselves. */
  private static final long RESIDENTS_TURN_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final TopicNames names;
  private final BrokerLink link;

  /** What was published during the first attempt to connect; null once that is over. */
  private @Nullable List<Supplier<BrokerMessage>> backlog = new ArrayList<>();

  /** An earlier link to the same zone, which goes on listening until this one does. */
  private @Nullable ZoneLink predecessor;

  private Set<Topic> filters = Set.of();
  private boolean closed;
  private long usedAtNanos;
  private long unreachableAtNanos = System.nanoTime() - 2 * RESIDENTS_TURN_NANOS;

  ZoneLink(BrokerLink.Builder builder, TopicNames names, Inbox inbox, Events events) {
    this.names = names;
    link = builder.open(new Forwarder(inbox, events));
  }

  void succeed(ZoneLink earlier) {
    predecessor = earlier;
  }

  void subscribeTo(Set<Topic> wanted, long nowNanos) {
    for (Topic filter : wanted) {
      if (!filters.contains(filter)) {
        link.subscribe(names.name(filter), filter.kind().qos());
      }
    }
    for (Topic filter : filters) {
      if (!wanted.contains(filter)) {
        link.unsubscribe(names.name(filter));
        usedAtNanos = nowNanos;
      }
    }
    filters = wanted;
  }

  /** The message is made when it can be sent, since its session may not be known until then. */
  void publish(Supplier<BrokerMessage> message, long nowNanos) {
    usedAtNanos = nowNanos;
    if (backlog == null) {
      link.publish(message.get());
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
    closed = true;
    CompletableFuture<?> unused = link.stop();
    retirePredecessor();
  }

  /** Sends a last message, and disconnects without the will. */
  CompletableFuture<?> close(BrokerMessage last) {
    closed = true;
    link.publish(last);
    CompletableFuture<?> stopped = link.stop();
    return predecessor == null
        ? stopped
        : CompletableFuture.allOf(stopped, predecessor.close(last));
  }

  void abort() {
    closed = true;
    link.abort();
    if (predecessor != null) {
      predecessor.abort();
    }
  }

  /** Sends the backlog, which goes nowhere if the attempt has failed. */
  private void endFirstAttempt() {
    if (backlog != null) {
      backlog.forEach(message -> link.publish(message.get()));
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

  /** Hands everything over from the link's threads. */
  private final class Forwarder implements BrokerLink.Listener {
    private final Inbox inbox;
    private final Events events;

    Forwarder(Inbox inbox, Events events) {
      this.inbox = inbox;
      this.events = events;
    }

    @Override
    public void received(BrokerMessage message) {
      inbox.offer(
          message.payload().length + message.topic().length(), () -> events.received(message));
    }

    @Override
    public void connected(BrokerAddress broker) {
      post(() -> events.connected(ZoneLink.this, broker));
    }

    @Override
    public void disconnected() {
      post(() -> events.down(ZoneLink.this));
    }

    @Override
    public void failed(String problem) {
      inbox.post(() -> events.failed(problem));
    }

    @Override
    public void exhausted() {
      post(() -> unreachableAtNanos = System.nanoTime());
      disconnected();
    }

    private void post(Runnable event) {
      inbox.post(
          () -> {
            if (!closed) {
              endFirstAttempt();
              event.run();
            }
          });
    }
  }
}
