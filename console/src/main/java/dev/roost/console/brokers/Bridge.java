package dev.roost.console.brokers;

import dev.roost.core.wire.Topic;
import java.util.List;
import java.util.stream.Stream;

/**
 * A connection on which a broker sends the census of its own zone's border to a broker of the zone
 * beyond. Nothing that comes over a bridge is sent on, so no message can loop.
 */
record Bridge(PlannedBroker from, PlannedBroker to, List<String> sites) {
  /** The filters for all that the far side needs to know of the sites. */
  List<Topic> topics() {
    return sites.stream()
        .flatMap(site -> Stream.of(Topic.census(site, Topic.ANY), Topic.relay(site, Topic.ANY)))
        .toList();
  }
}
