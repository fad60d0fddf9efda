package dev.roost.adapter.drive.vda5050;

import dev.roost.adapter.drive.DeviceDrive;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.mission.Mission;

/** Gives one vehicle its orders, over a connection of its own. */
public final class Vda5050Drive extends DeviceDrive {
  private static final long POLL_MILLIS = 200;

  private final BrokerAddress broker;
  private final Credentials access;
  private final VehicleSettings vehicle;
  private final VehicleSession session;

  public Vda5050Drive(
      BrokerAddress broker, Credentials access, VehicleSettings vehicle, Mission mission) {
    super("a state on " + vehicle.topic("state"));
    access.check(broker);
    this.broker = broker;
    this.access = access;
    this.vehicle = vehicle;
    tracker.useMission(mission);
    session = new VehicleSession(vehicle, tracker);
  }

  @Override
  public boolean takesRoutes() {
    return true;
  }

  @Override
  protected void serve() throws InterruptedException {
    try (BrokerLink link =
        BrokerLink.to(broker, VehicleOrders.newId()).access(access).open(new Listener())) {
      link.subscribe(vehicle.topic("connection"), 1);
      link.subscribe(vehicle.topic("factsheet"), 0);
      link.subscribe(vehicle.topic("state"), 0);
      while (!isClosed()) {
        session.review(System.nanoTime());
        session.next(System.nanoTime()).ifPresent(link::publish);
        awaitNews(POLL_MILLIS);
      }
      session.farewell(System.nanoTime()).ifPresent(link::publish);
    }
  }

  private final class Listener implements BrokerLink.Listener {
    @Override
    public void received(BrokerMessage message) {
      session.hear(message, System.nanoTime());
      wake();
    }

    @Override
    public void connected(BrokerAddress broker) {
      session.connected();
      wake();
    }

    @Override
    public void disconnected() {
      session.lose("the connection to the vehicle's broker, " + broker + ", is lost");
    }

    @Override
    public void failed(String problem) {
      session.lose("for the vehicle in the drive setting, " + problem);
    }
  }
}
