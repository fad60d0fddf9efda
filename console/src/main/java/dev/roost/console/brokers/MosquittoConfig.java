package dev.roost.console.brokers;

import static java.util.stream.Collectors.joining;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.core.wire.TopicNames;
import dev.roost.core.wire.Wire;
import java.util.function.Function;

/**
 * Writes one broker's {@code mosquitto.conf}. Its paths are relative, so the folder can be moved.
 */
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

      """;

  private static final String WEB_SOCKETS =
      """
      # Mosquitto 2.0 does not start with WebSockets alone.
      listener 0 unused.sock
      listener %s
      protocol websockets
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

      # Sends only what this zone's own robots publish, so nothing can loop.
      connection %s
      address %s:%d
      remote_clientid %s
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
      """;

  private final BrokerPlan plan;
  private final PlannedBroker broker;
  private final TopicNames topics;

  MosquittoConfig(BrokerPlan plan, PlannedBroker broker) {
    this.plan = plan;
    this.broker = broker;
    topics = new TopicNames(plan.swarm());
  }

  String open() {
    return header()
        + OPEN
        + bridges(bridge -> describe(bridge, KnownLogins.bridgeUser(bridge), ""));
  }

  String secured(String owner, Function<Bridge, Login> logins) {
    return header()
        + SECURED.formatted(owner)
        + bridges(
            bridge -> {
              Login login = logins.apply(bridge);
              return describe(
                  bridge, login.clientId(), BRIDGE_LOGIN.formatted(login.user(), login.password()));
            });
  }

  private String header() {
    BrokerAddress address = broker.address();
    boolean local =
        plan.hostsOf(broker.zone()).stream()
            .allMatch(host -> host.matches("localhost|127(\\.\\d+){3}"));
    String bind = address.host().equals("localhost") ? "127.0.0.1" : address.host();
    return HEADER.formatted(MAX_PACKET_BYTES)
        + (address.isWebSocket() ? WEB_SOCKETS : "listener %s\n")
            .formatted(address.port() + (local ? " " + bind : ""));
  }

  private String bridges(Function<Bridge, String> description) {
    return plan.bridges().stream()
        .filter(bridge -> bridge.from().equals(broker))
        .map(description)
        .collect(joining());
  }

  /** A broker evicts a client for another with its id, so each bridge has its own. */
  private String describe(Bridge bridge, String zoneClientId, String login) {
    PlannedBroker to = bridge.to();
    String clientId = zoneClientId + "-" + broker.rank() + "-" + to.name();
    return BRIDGE.formatted(to.name(), to.address().host(), to.address().port(), clientId, login)
        + bridge.topics().stream()
            .map(filter -> "topic %s out %d\n".formatted(topics.name(filter), filter.kind().qos()))
            .collect(joining());
  }
}
