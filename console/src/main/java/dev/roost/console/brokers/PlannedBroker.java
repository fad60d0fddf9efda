package dev.roost.console.brokers;

import dev.roost.adapter.mqtt.BrokerAddress;

/**
 * One broker that gets a folder.
 *
 * @param rank 1 for a zone's first choice, and higher for its stand-bys
 */
record PlannedBroker(String zone, int rank, BrokerAddress address) {
  /** One harmless word, for a folder or a connection. No zone's word holds an {@code @}. */
  String name() {
    return BrokerPlan.word(zone) + (rank == 1 ? "" : "@" + rank);
  }
}
