package dev.roost.core.dialect;

import dev.roost.core.sensing.SiteHealth;
import dev.roost.core.sensing.census.Dialect;
import dev.roost.core.sensing.census.SwarmTable;
import dev.roost.core.sensing.census.Versions;
import dev.roost.core.wire.SiteFlags;
import dev.roost.proto.Presence;
import dev.roost.proto.Relay;
import java.util.BitSet;

/** The census as robots of release 0.1 need it. */
public final class FirstReleaseCensus implements Dialect {
  @Override
  public boolean isNeededBy(Presence presence) {
    return presence.getMissionKeys() == 0;
  }

  /** Release 0.1 lists every site by position, and flags nothing but silence. */
  @Override
  public Relay read(Relay relay, SwarmTable table) {
    if (relay.getSitesCount() > 0 || relay.getVersionsCount() != table.sites()) {
      return relay;
    }
    BitSet silent = new BitSet();
    relay.getSilentList().forEach(silent::set);
    Relay.Builder news = Relay.newBuilder();
    for (int site = 0; site < table.sites(); site++) {
      long version = relay.getVersions(site);
      if (Versions.isAfter(version, table.version(site))
          || (silent.get(site) && version != Versions.NONE)) {
        news.addSites(site)
            .addSiteVersions(version)
            .addSiteCounts(relay.getCounts(site))
            .addSiteFlags(silent.get(site) ? SiteFlags.SILENT : 0);
      }
    }
    return news.build();
  }

  /** Release 0.1 takes a site for silent unless its version keeps rising. */
  @Override
  public boolean repeatsTheTable() {
    return true;
  }

  @Override
  public void addTo(Relay.Builder whole, SwarmTable table) {
    for (int site = 0; site < table.sites(); site++) {
      whole.addVersions(table.version(site)).addCounts(table.count(site));
      if (!table.isKnown(site) || table.isSilent(site)) {
        whole.addSilent(site);
      }
    }
  }

  @Override
  public boolean allowsSlowBeat() {
    return false;
  }

  /** Release 0.1 knows nothing of dead spots, and two kinds of plan would undo each other. */
  @Override
  public SiteHealth health(int flags) {
    return SiteHealth.of(flags & SiteFlags.SILENT);
  }
}
