package dev.roost.adapter.mqtt;

import java.net.SocketTimeoutException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/**
 * One connection, from its attempt to its end. Thread-safe, and no method blocks.
 *
 * <p>Each has a Paho client of its own, so that no state survives into the next. Paho's threads end
 * with the socket, after which there is nothing left to close.
 */
final class Connection {
  private static final int CONNECT_SECONDS = 5;

  /** TLS and Paho's start take seconds on a small or busy machine. */
  private static final long HANDSHAKE_MILLIS = 20_000;

  private static final long CLOSE_MILLIS = 3_000;

  /** Paho's own limit leaves out messages that wait for a blocked socket. */
  private static final int MAX_UNSENT = 4096;

  private static final int REFUSED_QOS = 0x80;

  /** Held because java.util.logging forgets the level of a logger that nobody refers to. */
  private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho.client.mqttv3");

  static {
    if (PAHO_LOG.getLevel() == null) {
      PAHO_LOG.setLevel(Level.OFF);
    }
  }

  private final MqttAsyncClient client;
  private final BrokerSocket socket;
  private final CompletableFuture<Connection> opened = new CompletableFuture<>();
  private final CompletableFuture<Connection> ended = new CompletableFuture<>();
  private final Queue<Outgoing> held = new ArrayDeque<>();
  private int unconfirmedSubscriptions;
  private int unsent;
  private boolean closing;

  private record Outgoing(BrokerMessage message, Consumer<Boolean> done) {}

  Connection(
      BrokerAddress broker, Credentials access, String clientId, Consumer<BrokerMessage> receiver) {
    socket = new BrokerSocket(broker, access);
    try {
      // The socket knows the real address. Paho's own pinger would follow the wall clock, and a
      // shared executor would starve, since each client keeps three of its threads for good.
      client =
          new MqttAsyncClient(
              "tcp://0.0.0.0",
              clientId,
              new MemoryPersistence(),
              new ScheduledExecutorPingSender(LinkTimers.SHARED));
    } catch (MqttException e) {
      throw new IllegalStateException("memory persistence cannot fail", e);
    }
    client.setCallback(new Callback(receiver));
  }

  /** Starts to connect, and later calls one of the two actions. */
  void open(
      int keepAliveSeconds,
      @Nullable BrokerMessage will,
      Runnable ifOpen,
      Consumer<Throwable> ifFailed) {
    CompletableFuture<?> unused =
        opened.whenComplete(
            (self, failure) -> {
              if (failure == null) {
                ifOpen.run();
              } else {
                ifFailed.accept(failure);
              }
            });
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setAutomaticReconnect(false);
    options.setSocketFactory(socket.asFactory());
    options.setConnectionTimeout(CONNECT_SECONDS);
    options.setKeepAliveInterval(keepAliveSeconds);
    options.setMaxInflight(MAX_UNSENT);
    if (will != null) {
      options.setWill(will.topic(), will.payload(), will.qos(), will.retained());
    }
    Runnable cancelTimeout =
        LinkTimers.after(HANDSHAKE_MILLIS, () -> end(new SocketTimeoutException()));
    try {
      client.connect(
          options,
          null,
          whenDone(
              (token, failure) -> {
                cancelTimeout.run();
                if (failure == null) {
                  opened.complete(this);
                } else {
                  end(failure);
                }
              }));
    } catch (MqttException e) {
      end(e);
    }
  }

  /** Completes when the connection is over, for whatever reason. */
  CompletableFuture<Connection> ended() {
    return ended;
  }

  void whenEnded(Runnable action) {
    CompletableFuture<?> unused = ended.thenRun(action);
  }

  /** Later messages wait for the broker to confirm this, since it need not act in order. */
  synchronized void subscribe(String filter, int qos, Consumer<Boolean> granted) {
    try {
      client.subscribe(
          filter,
          qos,
          null,
          whenDone(
              (token, failure) -> {
                if (failure == null) {
                  granted.accept(token.getGrantedQos()[0] != REFUSED_QOS);
                }
                confirmed();
              }));
      unconfirmedSubscriptions++;
    } catch (MqttException broken) {
      socket.sever();
    }
  }

  void unsubscribe(String filter) {
    try {
      client.unsubscribe(filter);
    } catch (MqttException broken) {
      socket.sever();
    }
  }

  /**
   * Queues the message, unless too many wait already.
   *
   * @param done told whether it was sent or, above QoS 0, acknowledged
   */
  synchronized boolean publish(BrokerMessage message, Consumer<Boolean> done) {
    if (closing || unsent >= MAX_UNSENT) {
      return false;
    }
    unsent++;
    held.add(new Outgoing(message, done));
    release();
    return true;
  }

  /** Sends what is queued and then disconnects, so that the will stays unsent. */
  synchronized void close() {
    if (!client.isConnected() && !closing) {
      LinkTimers.SHARED.execute(this::abort);
    } else if (!closing) {
      closing = true;
      LinkTimers.after(CLOSE_MILLIS, this::abort);
      disconnectIfDrained();
    }
  }

  /** Drops the connection as a crash would. */
  void abort() {
    end(new MqttException(MqttException.REASON_CODE_CLIENT_CLOSED));
  }

  private void end(Throwable why) {
    // First, so that the reason is this one and not what the severed socket makes Paho say.
    opened.completeExceptionally(why);
    socket.sever();
    ended.complete(this);
  }

  private synchronized void confirmed() {
    unconfirmedSubscriptions--;
    release();
  }

  private void release() {
    while (unconfirmedSubscriptions == 0 && !held.isEmpty()) {
      Outgoing next = held.remove();
      BrokerMessage message = next.message();
      try {
        client.publish(
            message.topic(),
            message.payload(),
            message.qos(),
            message.retained(),
            null,
            whenDone((token, failure) -> finished(next, failure == null)));
      } catch (MqttException | IllegalArgumentException notSent) {
        finished(next, false);
      }
    }
  }

  private synchronized void finished(Outgoing outgoing, boolean sent) {
    unsent--;
    outgoing.done().accept(sent);
    disconnectIfDrained();
  }

  private void disconnectIfDrained() {
    if (closing && unsent == 0) {
      // Paho forbids this on the thread of its callbacks.
      LinkTimers.SHARED.execute(this::disconnect);
    }
  }

  private void disconnect() {
    try {
      client.disconnect(0, null, whenDone((token, failure) -> abort()));
    } catch (MqttException notConnected) {
      abort();
    }
  }

  private static IMqttActionListener whenDone(BiConsumer<IMqttToken, @Nullable Throwable> action) {
    return new IMqttActionListener() {
      @Override
      public void onSuccess(IMqttToken token) {
        action.accept(token, null);
      }

      @Override
      public void onFailure(IMqttToken token, Throwable failure) {
        action.accept(token, failure);
      }
    };
  }

  private final class Callback implements MqttCallback {
    private final Consumer<BrokerMessage> receiver;

    Callback(Consumer<BrokerMessage> receiver) {
      this.receiver = receiver;
    }

    @Override
    public void messageArrived(String topic, MqttMessage message) {
      receiver.accept(
          new BrokerMessage(topic, message.getPayload(), message.getQos(), message.isRetained()));
    }

    @Override
    public void connectionLost(Throwable cause) {
      end(cause);
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }
}
