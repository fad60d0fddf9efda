package dev.roost.console.brokers;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.TopicNames;
import dev.roost.core.wire.Wire;
import java.util.List;
import java.util.function.Function;

/** Writes one zone's {@code mosquitto.conf}. Its paths are relative, so the folder can be moved. */
final class MosquittoConfig {
  /** Room for the topic, beside the largest payload. */
  private static final int MAX_PACKET_BYTES = Wire.MAX_MISSION_BYTES + (1 << 16);

  private static final String HEADER =
      """
      # Written by 'roost provision', which overwrites it. Start Mosquitto in this folder:
      #   mosquitto -c mosquitto.conf

      # Past this limit Mosquitto drops messages without a word, retained ones too.
      max_queued_messages 100000
      max_packet_size %d
      # Nagle's algorithm would add about 40 ms to each message.
      set_tcp_nodelay true

      listener %s
      """;

  private static final String OPEN =
      """
      # Anyone who can reach this port can steer the swarm. Use it on a trusted network only.
      allow_anonymous true
      """;

  private static final String SECURED =
      """
      certfile broker.crt
      keyfile broker.key
      tls_version tlsv1.2
      allow_anonymous false
      password_file passwords
      acl_file acl

      # Keeps the operator's revision and pause across a restart.
      persistence true
      autosave_interval 10

      # If started as root, become the owner of these files.
      user %s
      """;

  private static final String BRIDGE =
      """

      # The one bridge to the zone above this one. The zones form a tree, so nothing can loop.
      connection %s
      address %s:%d
      %scleansession true
      notifications false
      keepalive_interval 5
      restart_timeout 1 5
      """;

  private static final String BRIDGE_LOGIN =
      """
      bridge_cafile ca.crt
      remote_username %s
      remote_password %s
      remote_clientid %s
      """;

  private final BrokerPlan plan;
  private final String zone;
  private final TopicNames topics;

  MosquittoConfig(BrokerPlan plan, String zone) {
    this.plan = plan;
    this.zone = zone;
    topics = new TopicNames(plan.swarm());
  }

  String open() {
    return header()
        + OPEN
        + bridge(bridge -> "remote_clientid " + KnownLogins.bridgeUser(bridge) + "\n");
  }

  String secured(String owner, Function<Bridge, Login> logins) {
    return header()
        + SECURED.formatted(owner)
        + bridge(
            logins.andThen(
                login -> BRIDGE_LOGIN.formatted(login.user(), login.password(), login.clientId())));
  }

  private String header() {
    List<String> hosts = plan.hostsOf(zone);
    boolean local = hosts.stream().allMatch(host -> host.matches("localhost|127(\\.\\d+){3}"));
    String bind = hosts.get(0).equals("localhost") ? "127.0.0.1" : hosts.get(0);
    return HEADER.formatted(
        MAX_PACKET_BYTES, plan.brokerOf(zone).port() + (local ? " " + bind : ""));
  }

  private String bridge(Function<Bridge, String> identity) {
    StringBuilder text = new StringBuilder();
    for (Bridge bridge : plan.bridges()) {
      if (bridge.zone().equals(zone)) {
        BrokerAddress parent = plan.brokerOf(bridge.parent());
        String name = BrokerPlan.word(bridge.parent());
        text.append(BRIDGE.formatted(name, parent.host(), parent.port(), identity.apply(bridge)));
        carry(text, List.of(Topic.MISSION, Topic.CONTROL), "both");
        carry(text, Bridge.topicsOf(bridge.sitesOut()), "out");
        carry(text, Bridge.topicsOf(bridge.sitesIn()), "in");
      }
    }
    return text.toString();
  }

  private void carry(StringBuilder text, List<Topic> filters, String direction) {
    for (Topic filter : filters) {
      text.append(
          "topic %s %s %d\n".formatted(topics.name(filter), direction, filter.kind().qos()));
    }
  }
}
