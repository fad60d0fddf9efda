package dev.roost.console.monitor;

import dev.roost.mission.Mission;
import dev.roost.mqtt.Access;
import dev.roost.mqtt.Broker;
import dev.roost.operator.Operator;
import dev.roost.operator.SwarmWatch;
import dev.roost.testkit.Mosquitto;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;

/** A monitor on a free loopback port, with the watch that feeds it. */
record Station(SwarmWatch watch, Monitor monitor) implements AutoCloseable {
  static final String TOKEN = "0123456789abcdef";

  static Station open(Mission mission, Mosquitto broker) {
    return start(mission, broker, Optional.empty());
  }

  static Station withToken(Mission mission, Mosquitto broker) {
    return start(mission, broker, Optional.of(new Token(TOKEN, "test")));
  }

  private static Station start(Mission mission, Mosquitto broker, Optional<Token> token) {
    SwarmWatch watch =
        SwarmWatch.open(mission.name(), List.of(Broker.parse(broker.url())), Access.ANONYMOUS);
    watch.awaitConnected();
    Entrance entrance = new Entrance(InetAddress.getLoopbackAddress(), 0, token);
    Operator operator = new Operator(watch, Optional.empty());
    return new Station(watch, Monitor.start(mission, watch, operator, entrance));
  }

  @Override
  public void close() {
    monitor.close();
    watch.close();
  }
}
