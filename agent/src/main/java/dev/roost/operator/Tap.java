package dev.roost.operator;

import dev.roost.mqtt.Access;
import dev.roost.mqtt.Broker;
import dev.roost.mqtt.BrokerLink;
import dev.roost.mqtt.Message;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;

/** A watch's connection to one broker. */
final class Tap {
  private final Broker broker;
  private final BrokerLink link;
  private volatile long connectedAtNanos = System.nanoTime();
  private volatile String problem = "";

  Tap(Broker broker, Access access, String filter, Consumer<Message> receiver) {
    this.broker = broker;
    link =
        BrokerLink.to(List.of(broker), "watch-" + UUID.randomUUID())
            .access(access)
            .open(
                new BrokerLink.Listener() {
                  @Override
                  public void received(Message message) {
                    receiver.accept(message);
                  }

                  @Override
                  public void connected(Broker unused) {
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
  boolean deliver(Message message) {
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
