package dev.roost.operator;

/**
 * A watch's connection to one broker.
 *
 * @param problem why it is not connected; empty if it is, or while the first attempt lasts
 */
public record BrokerState(String url, boolean connected, String problem) {}
