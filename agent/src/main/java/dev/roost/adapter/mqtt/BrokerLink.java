package dev.roost.adapter.mqtt;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.roost.InputException;
import dev.roost.RunException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Stays connected to the first broker of a list that will have it. Thread-safe. Only {@link
 * #awaitConnected}, {@link #deliver} and {@link #close} block.
 */
public final class BrokerLink implements AutoCloseable {
  private static final int DELIVER_SECONDS = 30;
  private static final int MAX_PROBLEMS = 16;

  /** Hears from a link, on its threads. No method may block. */
  public interface Listener {
    /** A message over 2 MB arrives with an empty payload. */
    void received(BrokerMessage message);

    /** There is a new connection, and the link's subscriptions have been sent on it. */
    default void connected(BrokerAddress broker) {}

    default void disconnected() {}

    /** Gives the cause and the fix, once for each problem between two connections. */
    default void failed(String problem) {}

    /** Every broker in the list has just failed. The link will try them again. */
    default void exhausted() {}
  }

  private final List<BrokerAddress> brokers;
  private final String clientId;
  private final Credentials access;
  private final Supplier<@Nullable BrokerMessage> will;
  private final int keepAliveSeconds;
  private final Listener listener;
  private final Backoff backoff = new Backoff();
  private final Map<String, Integer> subscriptions = new LinkedHashMap<>();
  private final Set<String> problems = new LinkedHashSet<>();

  /** Completes with the first connection, or when every broker has failed once. */
  private final CompletableFuture<Boolean> tried = new CompletableFuture<>();

  /** The connection in use, or being attempted. */
  private @Nullable Connection connection;

  private boolean connected;
  private boolean closed;
  private long roundStartNanos;
  private boolean anyUnreachable;

  private BrokerLink(Builder builder, Listener listener) {
    brokers = builder.brokers;
    clientId = builder.clientId;
    access = builder.access;
    will = builder.will;
    keepAliveSeconds = builder.keepAliveSeconds;
    this.listener = listener;
  }

  /** Starts to describe a link to these brokers, the preferred one first. */
  public static Builder to(List<BrokerAddress> brokers, String clientId) {
    return new Builder(brokers, clientId);
  }

  public synchronized boolean isConnected() {
    return connected;
  }

  /** Waits for the first connection, and throws a RunException if every broker fails once. */
  public void awaitConnected() {
    if (!tried.join()) {
      synchronized (this) {
        if (!connected) {
          throw new RunException(
              problems.isEmpty() ? "not connected to a broker" : String.join("\n", problems));
        }
      }
    }
  }

  /** Holds for every connection from now on, and takes effect before any later publish. */
  public synchronized void subscribe(String filter, int qos) {
    subscriptions.put(filter, qos);
    if (connected && connection != null) {
      subscribeOn(connection, filter, qos);
    }
  }

  public synchronized void unsubscribe(String filter) {
    if (subscriptions.remove(filter) != null && connected && connection != null) {
      connection.unsubscribe(filter);
    }
  }

  /** Queues the message. Returns false if it was dropped, for want of a connection or of room. */
  public boolean publish(BrokerMessage message) {
    return publish(message, sent -> {});
  }

  private synchronized boolean publish(BrokerMessage message, Consumer<Boolean> done) {
    return connected && connection != null && connection.publish(message, done);
  }

  /** Publishes. The result tells of the acknowledgement, which a broker gives even if it denies. */
  public CompletableFuture<Boolean> send(BrokerMessage message) {
    CompletableFuture<Boolean> sent = new CompletableFuture<>();
    if (!publish(message, sent::complete)) {
      sent.complete(false);
    }
    return sent.completeOnTimeout(false, DELIVER_SECONDS, SECONDS);
  }

  /** Publishes and waits for the acknowledgement. */
  public void deliver(BrokerMessage message) {
    if (!send(message).join()) {
      throw new RunException(
          "the broker did not take the message on "
              + message.topic()
              + "; check the connection and the broker's limits, and try again");
    }
  }

  /** Starts to send what is queued and to disconnect. The result completes within seconds. */
  public synchronized CompletableFuture<?> stop() {
    closed = true;
    connected = false;
    LinkTimers.SHARED.execute(() -> tried.complete(false));
    if (connection == null) {
      return CompletableFuture.completedFuture(null);
    }
    connection.close();
    return connection.ended();
  }

  /** Drops the connection for good as a crash would, so that the broker sends the will. */
  public synchronized void abort() {
    closed = true;
    connected = false;
    if (connection != null) {
      connection.abort();
    }
  }

  @Override
  public void close() {
    stop().join();
  }

  private synchronized void attempt(int index) {
    if (closed) {
      return;
    }
    if (index == 0) {
      roundStartNanos = System.nanoTime();
      anyUnreachable = false;
    }
    BrokerAddress broker = brokers.get(index);
    try {
      access.check(broker);
      Connection attempt = new Connection(broker, access, clientId, this::receive);
      connection = attempt;
      attempt.open(
          keepAliveSeconds, will.get(), () -> opened(attempt, index), why -> failed(index, why));
    } catch (InputException | IllegalArgumentException unusable) {
      failed(index, unusable);
    }
  }

  private synchronized void opened(Connection opened, int index) {
    if (closed) {
      return;
    }
    connected = true;
    problems.clear();
    subscriptions.forEach((filter, qos) -> subscribeOn(opened, filter, qos));
    tell(() -> listener.connected(brokers.get(index)));
    tried.complete(true);
    long sinceNanos = System.nanoTime();
    opened.whenEnded(() -> lost(millisSince(sinceNanos)));
    List<BrokerAddress> better = brokers.stream().limit(index).filter(access::allows).toList();
    new Failback(opened, better, access, clientId).start();
  }

  private synchronized void failed(int index, Throwable why) {
    if (closed) {
      return;
    }
    ConnectFailures diagnosis = new ConnectFailures(why);
    report(diagnosis.describe(brokers.get(index), access));
    anyUnreachable |= diagnosis.isUnreachable();
    if (index + 1 < brokers.size()) {
      LinkTimers.after(0, () -> attempt(index + 1));
    } else {
      tell(listener::exhausted);
      tried.complete(false);
      long waitMillis = backoff.afterFailure(anyUnreachable) - millisSince(roundStartNanos);
      LinkTimers.after(waitMillis, () -> attempt(0));
    }
  }

  private synchronized void lost(long lastedMillis) {
    if (closed) {
      return;
    }
    connected = false;
    tell(listener::disconnected);
    LinkTimers.after(backoff.afterLoss(lastedMillis), () -> attempt(0));
  }

  private static long millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1_000_000;
  }

  private void subscribeOn(Connection target, String filter, int qos) {
    String problem = "the broker refused a subscription to " + filter + "; check its access list";
    target.subscribe(filter, qos, () -> LinkTimers.SHARED.execute(() -> report(problem)));
  }

  private synchronized void report(String problem) {
    if (problems.size() < MAX_PROBLEMS && problems.add(problem)) {
      tell(() -> listener.failed(problem));
    }
  }

  private void receive(BrokerMessage message) {
    tell(() -> listener.received(message));
  }

  /** Paho drops the connection if an exception reaches it. */
  private static void tell(Runnable call) {
    try {
      call.run();
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(BrokerLink.class).error("an MQTT listener failed", e);
    }
  }

  /** The optional settings of a link. */
  public static final class Builder {
    private final List<BrokerAddress> brokers;
    private final String clientId;
    private Credentials access = Credentials.ANONYMOUS;
    private Supplier<@Nullable BrokerMessage> will = () -> null;
    private int keepAliveSeconds = 10;

    private Builder(List<BrokerAddress> brokers, String clientId) {
      if (brokers.isEmpty()) {
        throw new InputException("no broker is given; add --broker mqtt://HOST:1883");
      }
      this.brokers = List.copyOf(brokers);
      this.clientId = clientId;
    }

    public Builder access(Credentials access) {
      this.access = access;
      return this;
    }

    /** Asked before each attempt to connect, for that connection's last will, if any. */
    public Builder will(Supplier<@Nullable BrokerMessage> will) {
      this.will = will;
      return this;
    }

    /** A silent link is given up after two to three times this, and by the broker after 1.5. */
    public Builder keepAliveSeconds(int seconds) {
      keepAliveSeconds = seconds;
      return this;
    }

    /** Starts to connect, in the background. */
    public BrokerLink open(Listener listener) {
      BrokerLink link = new BrokerLink(this, listener);
      LinkTimers.SHARED.execute(() -> link.attempt(0));
      return link;
    }
  }
}
