package dev.roost.drive.vda5050;

import dev.roost.drive.DeviceDrive;
import dev.roost.mission.Site;
import dev.roost.mqtt.Access;
import dev.roost.mqtt.Broker;
import dev.roost.mqtt.BrokerLink;
import dev.roost.mqtt.Message;
import java.util.List;

/** Gives one vehicle an order for each move, over a connection of its own. */
public final class Vda5050Drive extends DeviceDrive {
  private static final long POLL_MILLIS = 1000;

  private final Broker broker;
  private final Access access;
  private final Vehicle vehicle;
  private final Conversation conversation;

  public Vda5050Drive(Broker broker, Access access, Vehicle vehicle, List<Site> sites) {
    super("a state on " + vehicle.topic("state"));
    access.check(broker);
    this.broker = broker;
    this.access = access;
    this.vehicle = vehicle;
    conversation = new Conversation(vehicle, sites, progress);
  }

  @Override
  protected void serve() throws InterruptedException {
    try (BrokerLink link =
        BrokerLink.to(List.of(broker), Orders.newId()).access(access).open(new Listener())) {
      link.subscribe(vehicle.topic("connection"), 1);
      link.subscribe(vehicle.topic("state"), 0);
      while (!isClosed()) {
        conversation.next(System.nanoTime()).ifPresent(link::publish);
        awaitNews(POLL_MILLIS);
      }
      conversation.farewell().ifPresent(link::publish);
    }
  }

  private final class Listener implements BrokerLink.Listener {
    @Override
    public void received(Message message) {
      conversation.hear(message, System.nanoTime());
      wake();
    }

    @Override
    public void connected(Broker broker) {
      conversation.connected();
      wake();
    }

    @Override
    public void disconnected() {
      conversation.lose("the connection to the vehicle's broker, " + broker + ", is lost");
    }

    @Override
    public void failed(String problem) {
      conversation.lose("for the vehicle in the drive setting, " + problem);
    }
  }
}
