package dev.roost.adapter.operator;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.adapter.mqtt.Credentials;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;

/** A watch's connection to one broker. */
final class WatchConnection {
  private final BrokerAddress broker;
  private final BrokerLink link;
  private volatile long connectedAtNanos = System.nanoTime();
  private volatile String problem = "";

  WatchConnection(
      BrokerAddress broker, Credentials access, String filter, Consumer<BrokerMessage> receiver) {
    this.broker = broker;
    link =
        BrokerLink.to(List.of(broker), "watch-" + UUID.randomUUID())
            .access(access)
            .open(
                new BrokerLink.Listener() {
                  @Override
                  public void received(BrokerMessage message) {
                    receiver.accept(message);
                  }

                  @Override
                  public void connected(BrokerAddress unused) {
                    connectedAtNanos = System.nanoTime();
                    problem = "";
                  }

                  @Override
                  public void disconnected() {
                    problem = "the connection to " + broker + " was lost";
                  }

                  @Override
                  public void failed(String why) {
                    problem = why;
                  }
                });
    link.subscribe(filter, 1);
  }

  BrokerState state() {
    boolean connected = link.isConnected();
    return new BrokerState(broker.toString(), connected, connected ? "" : problem);
  }

  void awaitConnected() {
    link.awaitConnected();
  }

  boolean connectedWithin(Duration span) {
    return link.isConnected() && System.nanoTime() - connectedAtNanos < span.toNanos();
  }

  /** Returns once the broker has acknowledged it, or false at once if there is no connection. */
  boolean deliver(BrokerMessage message) {
    boolean connected = link.isConnected();
    if (connected) {
      link.deliver(message);
    }
    return connected;
  }

  void close() {
    link.close();
  }
}
