package dev.roost.console.brokers;

import dev.roost.core.wire.Topic;
import java.util.List;
import java.util.stream.Stream;

/**
 * The connection that a zone's broker makes to the one above it in the tree.
 *
 * @param sitesOut sites on the zone's side of the bridge that have a peer on the other side
 * @param sitesIn sites on the parent's side that have a peer on the zone's side
 */
record Bridge(String zone, String parent, List<String> sitesOut, List<String> sitesIn) {
  /** The filters for all that the far side needs to know of these sites. */
  static List<Topic> topicsOf(List<String> sites) {
    return sites.stream()
        .flatMap(site -> Stream.of(Topic.census(site, Topic.ANY), Topic.relay(site, Topic.ANY)))
        .toList();
  }
}
