package dev.roost.adapter.mqtt;

/** One MQTT message. The payload is shared, not copied, and must not be changed. */
@SuppressWarnings("ArrayRecordComponent")
public record BrokerMessage(String topic, byte[] payload, int qos, boolean retained) {}
