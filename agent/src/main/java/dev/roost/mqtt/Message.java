package dev.roost.mqtt;

/** One MQTT message. The payload is shared, not copied, and must not be changed. */
@SuppressWarnings("ArrayRecordComponent")
public record Message(String topic, byte[] payload, int qos, boolean retained) {}
