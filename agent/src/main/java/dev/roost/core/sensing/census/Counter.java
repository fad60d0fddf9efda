package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.SiteFlags;
import dev.roost.proto.Census;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Relay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The work of a robot that counts one site or more: their censuses, and the relays to its peers.
 */
final class Counter {
  private final CensusSetup setup;
  private final AgentContext context;
  private final SwarmKnowledge swarm;
  private final RelayPublisher relays;
  private final Map<String, CountedSite> countedSites = new LinkedHashMap<>();
  private int seenLaneChanges;

  Counter(CensusSetup setup, SwarmKnowledge swarm) {
    this.setup = setup;
    context = setup.context();
    this.swarm = swarm;
    relays = new RelayPublisher(context, swarm);
  }

  SwarmKnowledge swarm() {
    return swarm;
  }

  Collection<CountedSite> countedSites() {
    return countedSites.values();
  }

  @Nullable CountedSite counted(String site) {
    return countedSites.get(site);
  }

  @Nullable CountedSite counted(int site) {
    return countedSites.get(context.loaded().sites().name(site));
  }

  /** Of the sites that this robot counts, those where robots fall silent. */
  List<String> deadSpots() {
    List<String> names = new ArrayList<>();
    countedSites.forEach(
        (name, counted) -> {
          if (counted.seemsDeadSpot()) {
            names.add(name);
          }
        });
    return names;
  }

  void open(long now, int site, long aboveVersion) {
    countedSites.put(
        context.loaded().sites().name(site), new CountedSite(now, setup, site, aboveVersion));
  }

  void close(String site) {
    countedSites.remove(site);
  }

  /** Whether this robot counts a peer of the site in a way that passes the test. */
  boolean borders(int site, Predicate<CountedSite> test) {
    for (int peer : context.loaded().relayTree().peers(site)) {
      CountedSite counted = counted(peer);
      if (counted != null && test.test(counted)) {
        return true;
      }
    }
    return false;
  }

  /** Something that goes into every census may have changed. */
  void markChanged() {
    countedSites.values().forEach(CountedSite::markChanged);
  }

  /** Takes in another counter's census, and returns whether there is work to do. */
  boolean hear(long now, int site, Census census) {
    boolean news = false;
    if (!census.getRollCall()) {
      swarm.inheritSize(census.getSwarmSize());
      int flags = census.getFlags() & SiteFlags.ALL & ~SiteFlags.SILENT;
      news =
          markChangedIf(
              swarm.table().put(now, site, census.getVersion(), census.getCount(), flags, site));
      swarm.hearPeersSize(now, census.getSwarmSize());
    }
    if (!relays.isLacking(now, census)) {
      return news;
    }
    relays.sendWholeTableFrom(site);
    Arrays.stream(context.loaded().relayTree().peers(site)).forEach(relays::sendWholeTableFrom);
    return true;
  }

  boolean hear(long now, int site, Relay relay) {
    if (relay.getGraphFingerprint() != context.loaded().graphFingerprint()) {
      return false;
    }
    for (CountedSite counted : countedSites.values()) {
      int entry = counted.isGuessed() ? relay.getSitesList().indexOf(counted.site()) : -1;
      if (entry >= 0) {
        counted.hearEntry(
            now,
            relay.getSiteVersions(entry),
            relay.getSiteCounts(entry),
            relay.getSiteFlags(entry));
      }
    }
    SwarmTable table = swarm.table();
    return markChangedIf(Relays.merge(now, setup.older().read(relay, table), site, table));
  }

  boolean hear(long now, String robot, Goodbye goodbye) {
    boolean changed = false;
    for (CountedSite counted : countedSites.values()) {
      changed |= counted.hear(now, robot, goodbye);
    }
    return changed;
  }

  private boolean markChangedIf(boolean changed) {
    if (changed) {
      markChanged();
    }
    return changed;
  }

  /** Does what is due, and returns when more will be. */
  long run(long now, Map<String, LatestCensus> followed, Handover handover) {
    long dueAt = NEVER;
    for (LatestCensus latest : followed.values()) {
      dueAt = Math.min(dueAt, watchForSilence(now, latest));
    }
    markChangedIf(swarm.update(now) || seenLaneChanges != context.lanes().changes());
    seenLaneChanges = context.lanes().changes();
    boolean recounted = false;
    for (Map.Entry<String, CountedSite> each : countedSites.entrySet()) {
      recounted |=
          each.getValue()
              .run(now, swarm, handover, Objects.requireNonNull(followed.get(each.getKey())));
    }
    markChangedIf(recounted);
    if (now >= relays.dueAt()) {
      relays.run(now, listenersBySite(now));
    }
    dueAt = Math.min(dueAt, Math.min(swarm.dueAt(), relays.dueAt()));
    for (CountedSite counted : countedSites.values()) {
      dueAt = Math.min(dueAt, counted.dueAt(now));
    }
    return dueAt;
  }

  /**
   * Only a site's peers hear its census, so they tell the swarm when that stops. Returns when it
   * may.
   */
  private long watchForSilence(long now, LatestCensus latest) {
    long silentAt =
        latest.everHeard()
            ? latest.staleAt()
            : Math.max(latest.since(), context.link().heardSince()) + Timing.staleAfter(true);
    if (now < silentAt) {
      return silentAt;
    }
    CountedSite own = counted(latest.site());
    if ((own == null || !own.isComplete()) && borders(latest.site(), CountedSite::isComplete)) {
      markChangedIf(swarm.table().markSilent(now, latest.site()));
    }
    return NEVER;
  }

  /**
   * For each site that others listen to, the peers that others count, and itself if it has a rival.
   */
  private Map<Integer, List<Integer>> listenersBySite(long now) {
    Map<Integer, List<Integer>> listenersBySite = new LinkedHashMap<>();
    for (CountedSite counted : countedSites.values()) {
      List<Integer> listeners =
          new ArrayList<>(counted.hasRival(now) ? List.of(counted.site()) : List.of());
      for (int peer : context.loaded().relayTree().peers(counted.site())) {
        CountedSite own = counted(peer);
        if (own == null || !own.isComplete()) {
          listeners.add(peer);
        }
      }
      if (counted.isComplete() && !listeners.isEmpty()) {
        listenersBySite.put(counted.site(), listeners);
      }
    }
    return listenersBySite;
  }

  void sync(SnapshotCodec state) {
    state.sync(
        countedSites,
        site -> new CountedSite(0, setup, context.loaded().sites().indexOf(site), 0),
        CountedSite::sync);
    relays.sync(state);
    seenLaneChanges = state.sync(seenLaneChanges);
  }
}
