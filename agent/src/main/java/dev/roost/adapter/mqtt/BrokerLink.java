package dev.roost.adapter.mqtt;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.roost.InputException;
import dev.roost.RunException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Stays connected to one broker. Thread-safe. Only {@link #awaitConnected}, {@link #deliver} and
 * {@link #close} block.
 */
public final class BrokerLink implements AutoCloseable {
  private static final int DELIVER_SECONDS = 30;
  private static final int MAX_PROBLEMS = 16;
  private static final long RESUBSCRIBE_MILLIS = 5_000;

  /** Hears from a link, on its threads. No method may block. */
  public interface Listener {
    /** A message over 2 MB arrives with an empty payload. */
    void received(BrokerMessage message);

    /** There is a new connection, and the link's subscriptions have been sent on it. */
    default void connected(BrokerAddress broker) {}

    default void disconnected() {}

    /** Gives the cause and the fix, once for each problem between two connections. */
    default void failed(String problem) {}

    /** An attempt to connect has just failed. The link will try again. */
    default void attemptFailed(ConnectStage stage) {}

    /** The filters that the broker refuses have changed. The link asks for them again. */
    default void refused(Set<String> filters) {}
  }

  private final BrokerAddress broker;
  private final String clientId;
  private final Credentials access;
  private final Supplier<@Nullable BrokerMessage> will;
  private final int keepAliveSeconds;
  private final Listener listener;
  private final Backoff backoff = new Backoff();
  private final Map<String, Integer> subscriptions = new LinkedHashMap<>();
  private final Set<String> refused = new LinkedHashSet<>();
  private final Set<String> unanswered = new HashSet<>();
  private final Set<String> problems = new LinkedHashSet<>();

  /** Completes with the first connection, or the first failure. */
  private final CompletableFuture<Boolean> tried = new CompletableFuture<>();

  /** The connection in use, or being attempted. */
  private @Nullable Connection connection;

  private boolean connected;
  private boolean closed;

  private BrokerLink(Builder builder, Listener listener) {
    broker = builder.broker;
    clientId = builder.clientId;
    access = builder.access;
    will = builder.will;
    keepAliveSeconds = builder.keepAliveSeconds;
    this.listener = listener;
  }

  /** Starts to describe a link. */
  public static Builder to(BrokerAddress broker, String clientId) {
    return new Builder(broker, clientId);
  }

  /** Why a broker may refuse a subscription, and what to do about it. */
  public static String explainRefusal(BrokerAddress broker, String filter) {
    return "the broker at %s refused a subscription to %s. It may limit wildcards or the number of subscriptions, or not let this login read that; see its log"
        .formatted(broker, filter);
  }

  public synchronized boolean isConnected() {
    return connected;
  }

  /** Waits for the first connection, and throws a RunException if the first attempt fails. */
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

  /** Whether the broker has answered every subscription, and the listener knows of each refusal. */
  public synchronized boolean hasAllAnswers() {
    return unanswered.isEmpty();
  }

  public synchronized void unsubscribe(String filter) {
    if (subscriptions.remove(filter) != null && connected && connection != null) {
      connection.unsubscribe(filter);
      if (refused.remove(filter)) {
        tellRefused();
      }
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

  private synchronized void attempt() {
    if (closed) {
      return;
    }
    long startNanos = System.nanoTime();
    try {
      access.check(broker);
      Connection attempt = new Connection(broker, access, clientId, this::receive);
      connection = attempt;
      attempt.open(
          keepAliveSeconds, will.get(), () -> opened(attempt), why -> failed(why, startNanos));
    } catch (InputException | IllegalArgumentException unusable) {
      failed(unusable, startNanos);
    }
  }

  private synchronized void opened(Connection opened) {
    if (closed) {
      return;
    }
    connected = true;
    problems.clear();
    subscriptions.forEach((filter, qos) -> subscribeOn(opened, filter, qos));
    tell(() -> listener.connected(broker));
    tried.complete(true);
    long sinceNanos = System.nanoTime();
    opened.whenEnded(() -> lost(millisSince(sinceNanos)));
  }

  private synchronized void failed(Throwable why, long startNanos) {
    if (closed) {
      return;
    }
    ConnectFailures diagnosis = new ConnectFailures(why);
    report(diagnosis.describe(broker, access));
    tell(() -> listener.attemptFailed(diagnosis.stage(broker)));
    tried.complete(false);
    long waitMillis = backoff.afterFailure(diagnosis.isUnreachable()) - millisSince(startNanos);
    LinkTimers.after(waitMillis, this::attempt);
  }

  private synchronized void lost(long lastedMillis) {
    if (closed) {
      return;
    }
    connected = false;
    if (!refused.isEmpty()) {
      refused.clear();
      tellRefused();
    }
    tell(listener::disconnected);
    LinkTimers.after(backoff.afterLoss(lastedMillis), this::attempt);
  }

  private static long millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1_000_000;
  }

  private void subscribeOn(Connection target, String filter, int qos) {
    unanswered.add(filter);
    target.subscribe(
        filter, qos, granted -> LinkTimers.SHARED.execute(() -> answered(target, filter, granted)));
  }

  private synchronized void answered(Connection target, String filter, boolean granted) {
    unanswered.remove(filter);
    if (!wants(target, filter)) {
      return;
    }
    if (granted ? refused.remove(filter) : refused.add(filter)) {
      tellRefused();
    }
    if (!granted) {
      report(explainRefusal(broker, filter));
      LinkTimers.after(RESUBSCRIBE_MILLIS, () -> subscribeAgain(target, filter));
    }
  }

  private synchronized void subscribeAgain(Connection target, String filter) {
    if (wants(target, filter) && refused.contains(filter)) {
      subscribeOn(target, filter, subscriptions.getOrDefault(filter, 0));
    }
  }

  private boolean wants(Connection target, String filter) {
    return connected && target.equals(connection) && subscriptions.containsKey(filter);
  }

  private void tellRefused() {
    Set<String> filters = Set.copyOf(refused);
    tell(() -> listener.refused(filters));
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
    private final BrokerAddress broker;
    private final String clientId;
    private Credentials access = Credentials.ANONYMOUS;
    private Supplier<@Nullable BrokerMessage> will = () -> null;
    private int keepAliveSeconds = 10;

    private Builder(BrokerAddress broker, String clientId) {
      this.broker = broker;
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
      LinkTimers.SHARED.execute(() -> link.attempt());
      return link;
    }
  }
}
