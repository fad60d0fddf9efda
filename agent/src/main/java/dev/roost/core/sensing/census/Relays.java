package dev.roost.core.sensing.census;

import dev.roost.core.wire.SiteFlags;
import dev.roost.proto.Relay;
import java.util.stream.IntStream;

/** Turns a table into a relay message, and back. */
final class Relays {
  private Relays() {}

  static Relay.Builder of(SwarmTable table, IntStream sites, int graphFingerprint) {
    Relay.Builder relay = Relay.newBuilder().setGraphFingerprint(graphFingerprint);
    sites
        .filter(table::isKnown)
        .forEach(
            site ->
                relay
                    .addSites(site)
                    .addSiteVersions(table.version(site))
                    .addSiteCounts(table.count(site))
                    .addSiteFlags(table.flags(site)));
    return relay;
  }

  /** Returns whether any of it is news. */
  static boolean merge(long now, Relay relay, int source, SwarmTable table) {
    boolean news = false;
    for (int k = 0; k < relay.getSitesCount(); k++) {
      if (relay.getSites(k) < table.sites()) {
        news |=
            table.put(
                now,
                relay.getSites(k),
                relay.getSiteVersions(k),
                relay.getSiteCounts(k),
                relay.getSiteFlags(k) & SiteFlags.ALL,
                source);
      }
    }
    return news;
  }
}
