package dev.roost.core.census;

import dev.roost.core.wire.SiteFlags;
import dev.roost.proto.Relay;
import java.util.BitSet;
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

  /** Adds the whole table in the form that release 0.1 reads. */
  static void addForFirstRelease(Relay.Builder relay, SwarmTable table) {
    for (int site = 0; site < table.sites(); site++) {
      relay.addVersions(table.version(site)).addCounts(table.count(site));
      if (!table.isKnown(site) || table.isSilent(site)) {
        relay.addSilent(site);
      }
    }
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
    if (relay.getSitesCount() == 0 && relay.getVersionsCount() == table.sites()) {
      BitSet silent = new BitSet();
      relay.getSilentList().forEach(silent::set);
      for (int site = 0; site < table.sites(); site++) {
        if (Versions.isAfter(relay.getVersions(site), table.version(site))
            || (silent.get(site) && relay.getVersions(site) != Versions.NONE)) {
          news |=
              table.put(
                  now,
                  site,
                  relay.getVersions(site),
                  relay.getCounts(site),
                  silent.get(site) ? SiteFlags.SILENT : 0,
                  source);
        }
      }
    }
    return news;
  }
}
