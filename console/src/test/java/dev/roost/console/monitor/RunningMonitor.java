package dev.roost.console.monitor;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import dev.roost.operator.SwarmWatch;
import dev.roost.testkit.Mosquitto;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;

/** A monitor on a free loopback port, with the watch that feeds it. */
record RunningMonitor(SwarmWatch watch, Monitor monitor) implements AutoCloseable {
  static final String TOKEN = "0123456789abcdef";

  static RunningMonitor open(Mission mission, Mosquitto broker) {
    return start(mission, broker, Optional.empty());
  }

  static RunningMonitor withToken(Mission mission, Mosquitto broker) {
    return start(mission, broker, Optional.of(new Token(TOKEN, "test")));
  }

  private static RunningMonitor start(Mission mission, Mosquitto broker, Optional<Token> token) {
    SwarmWatch watch =
        SwarmWatch.open(
            mission.name(), List.of(BrokerAddress.parse(broker.url())), Credentials.ANONYMOUS);
    watch.awaitConnected();
    ListenSettings listening = new ListenSettings(InetAddress.getLoopbackAddress(), 0, token);
    Operator operator = new Operator(watch, Optional.empty());
    return new RunningMonitor(watch, Monitor.start(mission, watch, operator, listening));
  }

  @Override
  public void close() {
    monitor.close();
    watch.close();
  }
}
