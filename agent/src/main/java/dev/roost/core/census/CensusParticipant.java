package dev.roost.core.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.wire.Topic;
import dev.roost.proto.Census;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Presence;
import dev.roost.proto.Relay;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A robot's whole part in the census. It watches its own site and that site's peers, claims those
 * that nobody counts, and then watches their peers too.
 */
public final class CensusParticipant {
  /** Only a liar drives versions this near their limit. A restart of the broker must cure that. */
  private static final long IMPLAUSIBLE_VERSION = 1L << 52;

  private final AgentContext context;
  private final Election election;
  private final Map<String, LatestCensus> latestBySite = new LinkedHashMap<>();
  private @Nullable Counter counter;
  private int home = -1;
  private long stillSince = NEVER;
  private long dueAt = LONG_AGO;
  private boolean filtersChanged;

  /** Outlives the counted sites, since listeners ignore a boot whose versions go back. */
  private long highestVersionSent;

  public CensusParticipant(AgentContext context) {
    this.context = context;
    election = new Election(context);
  }

  /** Notes where the robot counts, or -1 if it is off the map. */
  public void standAt(long now, int site, boolean travelling) {
    stillSince = travelling ? NEVER : now;
    dueAt = LONG_AGO;
    if (site != home) {
      home = site;
      if (site < 0) {
        stopCounting(now);
      } else if (counter != null) {
        counter.standAt(site);
      }
      updateFollowedSites(now);
    }
  }

  /** Stops counting and forgets all that was heard, to start again at this site. */
  public void reset(long now, int site) {
    counter = null;
    highestVersionSent = highestVersionSent > IMPLAUSIBLE_VERSION ? 0 : highestVersionSent;
    latestBySite.values().forEach(LatestCensus::discard);
    latestBySite.clear();
    home = site;
    dueAt = LONG_AGO;
    updateFollowedSites(now);
  }

  /** The orders have changed, and with them every census. */
  public void markChanged() {
    if (counter != null) {
      counter.markChanged();
      dueAt = LONG_AGO;
    }
  }

  public @Nullable LatestCensus latest(String site) {
    return latestBySite.get(site);
  }

  /** Where the robot counts, or -1. */
  public int home() {
    return home;
  }

  public boolean isCounter() {
    return counter != null;
  }

  /** Returns false if the census is old or of no concern. */
  public boolean hear(long now, Topic topic, Census census) {
    LatestCensus latest = latestBySite.get(topic.site());
    if (latest == null || !latest.hear(now, topic.robot(), census, context.link())) {
      return false;
    }
    if (counter == null) {
      wakeIf(census.getDistance() > 0 && census.getSuccessor().equals(context.id()));
      return true;
    }
    CountedSite counted = counter.counted(topic.site());
    if (census.getBoot() == context.boot()) {
      if (counted != null) {
        wakeIf(!counted.isEchoed());
        counted.hearEcho(now);
      }
      return true;
    }
    wakeIf(counter.hear(now, latest.site(), census) || counted != null);
    if (counted != null) {
      if (election.yields(counted.isComplete(), counter.distanceTo(counted.site()), census)) {
        counter.close(topic.site());
        counter = counter.countedSites().isEmpty() ? null : counter;
        updateFollowedSites(now);
      } else {
        counted.hearRival(now, census);
      }
    }
    return true;
  }

  /** Returns whether this robot counts the topic's site. */
  public boolean hear(long now, Topic topic, Presence presence) {
    CountedSite counted = counter == null ? null : counter.counted(topic.site());
    wakeIf(counted != null && counted.hear(now, topic.robot(), presence));
    return counted != null;
  }

  public void hear(long now, Topic topic, Goodbye goodbye) {
    wakeIf(counter != null && counter.hear(now, topic.robot(), goodbye));
  }

  public void hear(long now, Relay relay) {
    wakeIf(counter != null && counter.hear(now, relay));
  }

  private void wakeIf(boolean work) {
    dueAt = work ? LONG_AGO : dueAt;
  }

  /** Does what is due, and returns when more will be. */
  public long run(long now, boolean mayCount) {
    if (!mayCount) {
      stopCounting(now);
      dueAt = LONG_AGO;
      return NEVER;
    }
    if (now >= dueAt) {
      dueAt = claimVacancies(now);
      if (counter != null) {
        dueAt = Math.min(dueAt, count(now, counter));
      }
    }
    return dueAt;
  }

  private long count(long now, Counter counter) {
    long completeBefore = counter.countedSites().stream().filter(CountedSite::isComplete).count();
    long next = counter.run(now);
    filtersChanged |=
        counter.countedSites().stream().filter(CountedSite::isComplete).count() != completeBefore;
    for (CountedSite counted : counter.countedSites()) {
      highestVersionSent = Math.max(highestVersionSent, counted.version());
    }
    return next;
  }

  private void stopCounting(long now) {
    if (counter != null) {
      counter = null;
      updateFollowedSites(now);
    }
  }

  private long claimVacancies(long now) {
    long next = NEVER;
    List<LatestCensus> vacant = new ArrayList<>();
    for (LatestCensus latest : latestBySite.values()) {
      long claimAt = claimAt(now, latest);
      if (claimAt <= now) {
        vacant.add(latest);
      } else {
        next = Math.min(next, claimAt);
      }
    }
    if (!vacant.isEmpty()) {
      Counter role = counter != null ? counter : becomeCounter(now);
      for (LatestCensus latest : vacant) {
        role.open(now, latest.site(), Math.max(highestVersionSent, latest.highestVersion()));
      }
      counter = role;
      updateFollowedSites(now);
    }
    return next;
  }

  private Counter becomeCounter(long now) {
    Counter role = new Counter(now, context);
    role.standAt(home);
    for (LatestCensus latest : latestBySite.values()) {
      if (now < latest.staleAt()) {
        role.hear(now, latest.site(), latest.census());
      }
    }
    return role;
  }

  private long claimAt(long now, LatestCensus latest) {
    int site = latest.site();
    if (counter != null && counter.counted(site) != null) {
      return NEVER;
    }
    if (site == home) {
      return election.claimOwnAt(latest, stillSince);
    }
    if (counter != null) {
      for (int peer : context.loaded().peers(site)) {
        CountedSite counted = counter.counted(peer);
        if (counted != null && counted.isEchoed()) {
          return election.adoptAt(
              latest, counter.distanceTo(site), counter.isCounted(now, site), stillSince);
        }
      }
    }
    return NEVER;
  }

  private void updateFollowedSites(long now) {
    Set<String> wanted = new LinkedHashSet<>();
    if (home >= 0) {
      addWithPeers(home, wanted);
    }
    if (counter != null) {
      counter.countedSites().forEach(counted -> addWithPeers(counted.site(), wanted));
    }
    latestBySite.keySet().retainAll(wanted);
    for (String site : wanted) {
      latestBySite.computeIfAbsent(
          site, name -> new LatestCensus(now, indexOf(name), context.draw()));
    }
    filtersChanged = true;
  }

  private void addWithPeers(int site, Set<String> names) {
    names.add(context.loaded().graph().name(site));
    for (int peer : context.loaded().peers(site)) {
      names.add(context.loaded().graph().name(peer));
    }
  }

  private int indexOf(String site) {
    return context.loaded().graph().indexOf(site);
  }

  /** Whether {@link #addFilters} would give something else than last time. */
  public boolean filtersChanged() {
    return filtersChanged;
  }

  public void addFilters(Set<Topic> filters) {
    filtersChanged = false;
    for (String site : latestBySite.keySet()) {
      filters.add(Topic.census(site, Topic.ANY));
      if (counter != null) {
        CountedSite counted = counter.counted(site);
        if (counted != null) {
          filters.add(Topic.presence(site, Topic.ANY));
          filters.add(Topic.catchUp(site, Topic.ANY));
        }
        if (counted == null || !counted.isComplete()) {
          filters.add(Topic.relay(site, Topic.ANY));
        }
        filters.add(Topic.goodbye(Topic.ANY));
      }
    }
  }

  public void sync(SnapshotCodec state) {
    state.sync(latestBySite, site -> new LatestCensus(0, indexOf(site), 0), LatestCensus::sync);
    if (state.sync(counter != null)) {
      counter = counter != null ? counter : new Counter(0, context);
      counter.sync(state);
    }
    home = state.sync(home);
    stillSince = state.sync(stillSince);
    dueAt = state.sync(dueAt);
    filtersChanged = state.sync(filtersChanged);
    highestVersionSent = state.sync(highestVersionSent);
  }
}
