package dev.roost.adapter.mqtt;

/** The steps to a connection, in their order. */
public enum ConnectStage {
  ADDRESS,
  TLS,
  /** The WebSocket, if any, and MQTT itself. */
  PROTOCOL,
  LOGIN
}
