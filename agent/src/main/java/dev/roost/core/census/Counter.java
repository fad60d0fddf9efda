package dev.roost.core.census;

import dev.roost.core.context.AgentContext;
import dev.roost.core.context.LinkQuality;
import dev.roost.core.plan.SwarmPlanner;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Census;
import dev.roost.proto.Envelope;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Relay;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The work of a robot that counts one site or more: those sites, and its table of the swarm. */
final class Counter {
  /** Only counters hear relays, so they can be more frequent than censuses. */
  private static final long RELAY_INTERVAL = 100 * Timing.MILLISECOND;

  private final AgentContext context;
  private final Map<String, CountedSite> countedSites = new LinkedHashMap<>();
  private final SwarmTable table;
  private final SizeEstimator size;
  private final SwarmPlanner planner;
  private final PublishPacer relayPacer = new PublishPacer(RELAY_INTERVAL);
  private boolean hasNews;
  private int home = -1;
  private int[] hopsFromHome = {};

  Counter(long now, AgentContext context) {
    this.context = context;
    table = new SwarmTable(now, context.loaded().graph().size());
    size = new SizeEstimator(table);
    planner = new SwarmPlanner(context.loaded().graph());
  }

  Collection<CountedSite> countedSites() {
    return countedSites.values();
  }

  @Nullable CountedSite counted(String site) {
    return countedSites.get(site);
  }

  @Nullable CountedSite counted(int site) {
    return countedSites.get(context.loaded().graph().name(site));
  }

  void open(long now, int site, long aboveVersion) {
    countedSites.put(
        context.loaded().graph().name(site),
        new CountedSite(now, context, site, aboveVersion, planner));
  }

  void close(String site) {
    countedSites.remove(site);
  }

  void standAt(int site) {
    if (site != home) {
      home = site;
      hopsFromHome = context.loaded().mission().relayGraph().hopsFrom(site);
      markChanged();
    }
  }

  int distanceTo(int site) {
    return hopsFromHome[site];
  }

  /** Whether somebody, near or far, is known to count the site. */
  boolean isCounted(long now, int site) {
    return table.isLive(now, site);
  }

  /** Something that goes into every census may have changed. */
  void markChanged() {
    countedSites.values().forEach(CountedSite::markChanged);
  }

  /** Takes in another counter's census, and returns whether there is work to do. */
  boolean hear(long now, int site, Census census) {
    if (census.getRollCall()) {
      relayPacer.sendSoon();
      return true;
    }
    size.inherit(census.getSwarmSize());
    return spreadIf(table.put(now, site, census.getVersion(), census.getCount(), true));
  }

  boolean hear(long now, Relay relay) {
    return relay.getGraphFingerprint() == context.loaded().graphFingerprint()
        && relay.getVersionsCount() == table.sites()
        && spreadIf(table.merge(now, relay));
  }

  boolean hear(long now, String robot, Goodbye goodbye) {
    boolean changed = false;
    for (CountedSite counted : countedSites.values()) {
      changed |= counted.hear(now, robot, goodbye);
    }
    return changed;
  }

  private boolean spreadIf(boolean news) {
    if (news) {
      hasNews = true;
      relayPacer.markChanged();
      markChanged();
    }
    return news;
  }

  /** Does what is due, and returns when more will be. */
  long run(long now) {
    LinkQuality link = context.link();
    if (size.update(now, link)) {
      markChanged();
    }
    boolean news = false;
    for (CountedSite counted : countedSites.values()) {
      news |= counted.run(now, distanceTo(counted.site()), table, size);
    }
    if (spreadIf(news)) {
      size.update(now, link);
    }
    long beat = link.beat(Timing.CENSUS_BEAT);
    if (now >= relayPacer.dueAt(beat) && relayPacer.admit(now, hasNews, beat, link)) {
      hasNews = false;
      relay(now);
    }
    long dueAt = Math.min(size.dueAt(link), relayPacer.dueAt(beat));
    for (CountedSite counted : countedSites.values()) {
      dueAt = Math.min(dueAt, counted.dueAt(now));
    }
    return dueAt;
  }

  private void relay(long now) {
    Envelope relay = Wire.wrap(table.toRelay(now, context.loaded().graphFingerprint()));
    countedSites.forEach(
        (site, counted) -> {
          if (counted.isComplete() && (counted.hasRival(now) || bordersOthers(counted))) {
            context.publish(Topic.relay(site, context.id()), relay);
          }
        });
  }

  private boolean bordersOthers(CountedSite counted) {
    for (int peer : context.loaded().peers(counted.site())) {
      CountedSite next = counted(peer);
      if (next == null || !next.isComplete()) {
        return true;
      }
    }
    return false;
  }

  void sync(SnapshotCodec state) {

    int savedHome = state.sync(home);
    standAt(savedHome);
    state.sync(
        countedSites,
        site -> new CountedSite(0, context, context.loaded().graph().indexOf(site), 0, planner),
        CountedSite::sync);
    table.sync(state);
    size.sync(state);
    relayPacer.sync(state);
    hasNews = state.sync(hasNews);
  }
}
