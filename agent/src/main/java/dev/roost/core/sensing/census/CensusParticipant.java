package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.context.AgentContext;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.sensing.CountSource;
import dev.roost.core.sensing.SiteCount;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.wire.Topic;
import dev.roost.proto.Alert;
import dev.roost.proto.Census;
import dev.roost.proto.Goodbye;
import dev.roost.proto.LaneReport;
import dev.roost.proto.Presence;
import dev.roost.proto.Relay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A robot's whole part in the census. It follows its own site, claims that if nobody counts it, and
 * then follows and adopts the peers of the sites that it counts.
 */
public final class CensusParticipant implements CountSource {
  private final CensusSetup setup;
  private final AgentContext context;
  private final Election election;
  private final Handover handover;
  private final Map<String, LatestCensus> followed = new LinkedHashMap<>();
  private @Nullable Counter counter;

  /** The counter's. It is kept while an outage stops this robot from counting. */
  private @Nullable SwarmKnowledge swarm;

  private int home = -1;
  private long stillSince = NEVER;
  private long dueAt = LONG_AGO;
  private boolean successor;
  private boolean filtersChanged;

  /** Outlives the counted sites, since listeners ignore a boot whose versions go back. */
  private long highestVersionSent;

  /** For a robot that comes out of an outage at a site of which it has never heard a census. */
  private int lastSwarmSize;

  public CensusParticipant(CensusSetup setup) {
    this.setup = setup;
    context = setup.context();
    election = new Election(context);
    handover = new Handover(context);
  }

  /** Notes where the robot counts, or -1 if it is off the map. */
  public void standAt(long now, int site, boolean travelling) {
    stillSince = travelling ? NEVER : now;
    dueAt = LONG_AGO;
    if (site != home) {
      home = site;
      successor = false;
      counter = site < 0 ? null : counter;
      swarm = counter == null ? null : swarm;
      markChanged(now);
    }
  }

  /** The link has broken: stops counting, and takes nothing that was heard to be fresh. */
  public void restart(long now) {
    counter = null;
    followed.values().forEach(latest -> latest.restart(now));
    markChanged(now);
  }

  /** The sites go by other indexes now: forgets all but dead spots, to start again at this site. */
  public void forgetAll(long now, int site) {
    followed.values().forEach(LatestCensus::discard);
    followed.clear();
    swarm = null;
    lastSwarmSize = 0;
    home = site;
    restart(now);
  }

  /** The orders or the robot's site have changed, and with them every census. */
  public void markChanged(long now) {
    if (swarm != null) {
      swarm.standAt(home);
    }
    if (counter != null) {
      counter.markChanged();
    }
    wake();
    updateFollowedSites(now);
  }

  /** Something else that goes into a census has changed. */
  public void wake() {
    dueAt = LONG_AGO;
  }

  /** The reports on lanes that the site's counter is known to have. */
  public List<LaneReport> lanesKnownAt(String site) {
    LatestCensus latest = followed.get(site);
    return latest == null ? List.of() : latest.census().getLanesList();
  }

  @Override
  public SiteCount follow(int site) {
    return new CensusCount(
        context, Objects.requireNonNull(followed.get(context.loaded().sites().name(site))));
  }

  @Override
  public int home() {
    return home;
  }

  /** As the last census had it; 0 while unknown. */
  public int swarmSize() {
    return lastSwarmSize;
  }

  public boolean isCounter() {
    return counter != null;
  }

  @Override
  public boolean speaksFor(String site) {
    return counted(site) != null;
  }

  private @Nullable CountedSite counted(String site) {
    return counter == null ? null : counter.counted(site);
  }

  /** Only a site's counter raises the alert for a dead spot there. */
  public void reviewAlerts(Alerts alerts) {
    String deadSpots = counter == null ? "" : Alerts.some(counter.deadSpots());
    alerts.setSubject(
        Alert.ALERT_DEAD_SPOT,
        deadSpots,
        () ->
            "robots have fallen silent at "
                + deadSpots
                + ", so the others keep away; check the radio there, and the robots");
  }

  /** Returns false if the census is old or of no concern. */
  public boolean hear(long now, Topic topic, Census census) {
    LatestCensus latest = followed.get(topic.site());
    if (latest == null) {
      return false;
    }
    boolean firstCount = !latest.everHeard() && !census.getRollCall();
    long staleBefore = latest.staleAt();
    if (!latest.hear(now, topic.robot(), census, context)) {
      return false;
    }
    lastSwarmSize = census.getSwarmSize() > 0 ? census.getSwarmSize() : lastSwarmSize;
    if (latest.site() == home
        && latest.heardAt() == now
        && latest.census().getFingerprint() == context.loaded().fingerprint()) {
      handover.deadSpots().hear(latest.census().getDeadSpotsList(), context.loaded().sites());
    }
    if (latest.site() == home && successor != latest.census().getSuccessor().equals(context.id())) {
      successor = !successor;
      filtersChanged = true;
      wake();
    }
    wakeIf(
        latest.behindSince() == now
            || latest.staleAt() < staleBefore
            || (successor && census.getDistance() > 0));
    if (counter != null) {
      hearAsCounter(now, counter, latest, census, firstCount);
    }
    return true;
  }

  private void hearAsCounter(
      long now, Counter role, LatestCensus latest, Census census, boolean firstCount) {
    CountedSite counted = role.counted(latest.site());
    if (census.getBoot() == context.boot()) {
      if (counted != null) {
        wakeIf(!counted.isEchoed());
        counted.hearEcho(now);
      }
      return;
    }
    wakeIf(role.hear(now, latest.site(), census) || counted != null);
    if (counted == null) {
      return;
    }
    // An adoption on the guess that the site was vacant must not unseat a counter at work.
    boolean mistaken = firstCount && !counted.isComplete() && latest.site() != home;
    if (mistaken
        || election.yields(counted.isComplete(), role.swarm().distanceTo(counted.site()), census)) {
      role.close(context.loaded().sites().name(latest.site()));
      if (role.countedSites().isEmpty()) {
        counter = null;
        swarm = null;
      }
      updateFollowedSites(now);
    } else {
      counted.hearRival(now, census);
    }
  }

  /** Returns whether this robot counts the topic's site. */
  public boolean hear(long now, Topic topic, Presence presence) {
    CountedSite counted = counted(topic.site());
    wakeIf(counted != null && counted.hear(now, topic.robot(), presence));
    return counted != null;
  }

  public void hear(long now, Topic topic, Goodbye goodbye) {
    if (counter == null
        || counter.countedSites().stream().noneMatch(site -> site.counts(topic.robot()))) {
      handover.goodbyes().note(now);
    }
    if (followed.values().stream().anyMatch(latest -> latest.counter().equals(topic.robot()))) {
      handover.goodbyes().noteCounter(now);
    }
    wakeIf(counter != null && counter.hear(now, topic.robot(), goodbye));
  }

  public void hear(long now, Topic topic, Relay relay) {
    wakeIf(counter != null && counter.hear(now, indexOf(topic.site()), relay));
  }

  private void wakeIf(boolean work) {
    dueAt = work ? LONG_AGO : dueAt;
  }

  /** Does what is due, and returns when more will be. */
  public long run(long now, boolean mayCount) {
    if (!mayCount) {
      if (counter != null) {
        restart(now);
      }
      wake();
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

  private long count(long now, Counter role) {
    int completeBefore = completeSites(role);
    long next = role.run(now, followed, handover);
    for (CountedSite counted : role.countedSites()) {
      highestVersionSent = Versions.later(counted.version(), highestVersionSent);
    }
    if (completeSites(role) == completeBefore) {
      return next;
    }
    filtersChanged = true;
    return now;
  }

  private static int completeSites(Counter role) {
    int complete = 0;
    for (CountedSite counted : role.countedSites()) {
      complete += counted.isComplete() ? 1 : 0;
    }
    return complete;
  }

  private long claimVacancies(long now) {
    long next = NEVER;
    List<LatestCensus> vacant = new ArrayList<>();
    for (LatestCensus latest : followed.values()) {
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
        role.open(now, latest.site(), Versions.later(latest.highestVersion(), highestVersionSent));
      }
      counter = role;
      updateFollowedSites(now);
    }
    return next;
  }

  private Counter becomeCounter(long now) {
    SwarmKnowledge known = swarm != null ? swarm : new SwarmKnowledge(now, context, setup.older());
    swarm = known;
    known.standAt(home);
    Counter role = new Counter(setup, known);
    for (LatestCensus latest : followed.values()) {
      known.inheritSize(latest.census().getSwarmSize());
      if (now < latest.staleAt()) {
        role.hear(now, latest.site(), latest.census());
      }
    }
    known.inheritSize(lastSwarmSize);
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
    // In a swarm that has formed, the table will have come by the end of the first roll call.
    if (counter == null
        || !counter.borders(
            site, counter.swarm().size() == 0 ? CountedSite::isEchoed : CountedSite::isComplete)) {
      return NEVER;
    }
    SwarmTable table = counter.swarm().table();
    boolean countedElsewhere =
        table.isKnown(site) && !table.isSilent(site) && !handover.isAdopting(now);
    return election.adoptAt(latest, counter.swarm().distanceTo(site), countedElsewhere, stillSince);
  }

  private void updateFollowedSites(long now) {
    LoadedMission loaded = context.loaded();
    BitSet wanted = new BitSet();
    if (home >= 0) {
      wanted.set(home);
      if (!loaded.ownCensusSuffices()) {
        Arrays.stream(loaded.sites().neighbours(home)).forEach(wanted::set);
      }
    }
    for (CountedSite counted : counter == null ? List.<CountedSite>of() : counter.countedSites()) {
      wanted.set(counted.site());
      Arrays.stream(loaded.relayTree().peers(counted.site())).forEach(wanted::set);
    }
    followed.values().stream()
        .filter(latest -> !wanted.get(latest.site()))
        .forEach(LatestCensus::discard);
    followed.values().removeIf(latest -> !latest.isKept());
    wanted.stream()
        .forEach(
            site ->
                followed.computeIfAbsent(
                    loaded.sites().name(site),
                    name -> new LatestCensus(now, site, context.draw())));
    filtersChanged = true;
  }

  private int indexOf(String site) {
    return context.loaded().sites().indexOf(site);
  }

  /** Whether {@link #addFilters} would give something else than last time. */
  public boolean filtersChanged() {
    return filtersChanged;
  }

  public void addFilters(Set<Topic> filters) {
    filtersChanged = false;
    followed.forEach(
        (site, latest) -> {
          filters.add(Topic.census(site, Topic.ANY));
          CountedSite counted = counted(site);
          if (counted != null) {
            filters.add(Topic.presence(site, Topic.ANY));
            filters.add(Topic.catchUp(site, Topic.ANY));
          }
          if (counted != null
              ? !counted.isComplete()
              : counter != null && counter.borders(latest.site(), any -> true)) {
            filters.add(Topic.relay(site, Topic.ANY));
          }
        });
    if (counter != null || successor) {
      filters.add(Topic.goodbye(Topic.ANY));
    }
  }

  public void sync(SnapshotCodec state) {
    state.sync(followed, site -> new LatestCensus(0, indexOf(site), 0), LatestCensus::sync);
    if (state.sync(swarm != null)) {
      swarm = swarm != null ? swarm : new SwarmKnowledge(0, context, setup.older());
      swarm.sync(state);
      if (state.sync(counter != null)) {
        counter = counter != null ? counter : new Counter(setup, swarm);
        counter.sync(state);
      }
    }
    handover.sync(state);
    home = state.sync(home);
    stillSince = state.sync(stillSince);
    dueAt = state.sync(dueAt);
    successor = state.sync(successor);
    filtersChanged = state.sync(filtersChanged);
    lastSwarmSize = state.sync(lastSwarmSize);
    highestVersionSent = state.sync(highestVersionSent);
  }
}
