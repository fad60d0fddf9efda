package dev.roost.adapter.drive.vda5050;

import dev.roost.graph.Edge;
import dev.roost.mission.Site;
import org.jspecify.annotations.Nullable;

/**
 * A node as it was first sent. An update must repeat the node that it starts from unchanged.
 *
 * @param map null to send no position
 * @param lane the edge that leads here; null for an order's first node
 */
record OrderNode(
    Site site,
    @Nullable String map,
    double headingRadians,
    double deviationMetres,
    @Nullable Edge lane) {
  String name() {
    return site.name();
  }
}
