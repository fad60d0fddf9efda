package dev.roost.census;

import static dev.roost.census.Timing.LONG_AGO;
import static dev.roost.census.Timing.NEVER;

import dev.roost.proto.Census;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Presence;
import dev.roost.proto.Relay;
import dev.roost.state.State;
import dev.roost.wire.Topic;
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
public final class CensusBoard {
  /** Only a liar drives versions this near their limit. A restart of the broker must cure that. */
  private static final long IMPLAUSIBLE_VERSION = 1L << 52;

  private final Self self;
  private final Election election;
  private final Map<String, Watch> watches = new LinkedHashMap<>();
  private @Nullable Counter counter;
  private int home = -1;
  private long stillSince = NEVER;
  private long dueAt = LONG_AGO;
  private boolean filtersChanged;

  /** Outlives posts, since listeners ignore a boot whose versions go back. */
  private long highestVersionSent;

  public CensusBoard(Self self) {
    this.self = self;
    election = new Election(self);
  }

  /** Notes where the robot counts, or -1 if it is off the map. */
  public void standAt(long now, int site, boolean travelling) {
    stillSince = travelling ? NEVER : now;
    dueAt = LONG_AGO;
    if (site != home) {
      home = site;
      if (site < 0) {
        resign(now);
      } else if (counter != null) {
        counter.standAt(site);
      }
      rewatch(now);
    }
  }

  /** Gives up all posts and forgets all that was heard, to start again at this site. */
  public void reset(long now, int site) {
    counter = null;
    highestVersionSent = highestVersionSent > IMPLAUSIBLE_VERSION ? 0 : highestVersionSent;
    watches.values().forEach(Watch::discard);
    watches.clear();
    home = site;
    dueAt = LONG_AGO;
    rewatch(now);
  }

  /** The orders have changed, and with them every census. */
  public void stir() {
    if (counter != null) {
      counter.stir();
      dueAt = LONG_AGO;
    }
  }

  public @Nullable Watch watch(String site) {
    return watches.get(site);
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
    Watch watch = watches.get(topic.site());
    if (watch == null || !watch.hear(now, topic.robot(), census, self.link())) {
      return false;
    }
    if (counter == null) {
      wakeIf(census.getDistance() > 0 && census.getSuccessor().equals(self.id()));
      return true;
    }
    Post post = counter.post(topic.site());
    if (census.getBoot() == self.boot()) {
      if (post != null) {
        wakeIf(!post.isEchoed());
        post.hearEcho(now);
      }
      return true;
    }
    wakeIf(counter.hear(now, watch.site(), census) || post != null);
    if (post != null) {
      if (election.yields(post.isComplete(), counter.distanceTo(post.site()), census)) {
        counter.close(topic.site());
        counter = counter.posts().isEmpty() ? null : counter;
        rewatch(now);
      } else {
        post.hearRival(now, census);
      }
    }
    return true;
  }

  /** Returns whether this robot counts the topic's site. */
  public boolean hear(long now, Topic topic, Presence presence) {
    Post post = counter == null ? null : counter.post(topic.site());
    wakeIf(post != null && post.hear(now, topic.robot(), presence));
    return post != null;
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
      resign(now);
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
    long completeBefore = counter.posts().stream().filter(Post::isComplete).count();
    long next = counter.run(now);
    filtersChanged |= counter.posts().stream().filter(Post::isComplete).count() != completeBefore;
    for (Post post : counter.posts()) {
      highestVersionSent = Math.max(highestVersionSent, post.version());
    }
    return next;
  }

  private void resign(long now) {
    if (counter != null) {
      counter = null;
      rewatch(now);
    }
  }

  private long claimVacancies(long now) {
    long next = NEVER;
    List<Watch> vacant = new ArrayList<>();
    for (Watch watch : watches.values()) {
      long claimAt = claimAt(now, watch);
      if (claimAt <= now) {
        vacant.add(watch);
      } else {
        next = Math.min(next, claimAt);
      }
    }
    if (!vacant.isEmpty()) {
      Counter role = counter != null ? counter : takeOffice(now);
      for (Watch watch : vacant) {
        role.open(now, watch.site(), Math.max(highestVersionSent, watch.highestVersion()));
      }
      counter = role;
      rewatch(now);
    }
    return next;
  }

  private Counter takeOffice(long now) {
    Counter role = new Counter(now, self);
    role.standAt(home);
    for (Watch watch : watches.values()) {
      if (now < watch.staleAt()) {
        role.hear(now, watch.site(), watch.census());
      }
    }
    return role;
  }

  private long claimAt(long now, Watch watch) {
    int site = watch.site();
    if (counter != null && counter.post(site) != null) {
      return NEVER;
    }
    if (site == home) {
      return election.claimOwnAt(watch, stillSince);
    }
    if (counter != null) {
      for (int peer : self.terms().peers(site)) {
        Post post = counter.post(peer);
        if (post != null && post.isEchoed()) {
          return election.adoptAt(
              watch, counter.distanceTo(site), counter.isCounted(now, site), stillSince);
        }
      }
    }
    return NEVER;
  }

  private void rewatch(long now) {
    Set<String> wanted = new LinkedHashSet<>();
    if (home >= 0) {
      addWithPeers(home, wanted);
    }
    if (counter != null) {
      counter.posts().forEach(post -> addWithPeers(post.site(), wanted));
    }
    watches.keySet().retainAll(wanted);
    for (String site : wanted) {
      watches.computeIfAbsent(site, name -> new Watch(now, indexOf(name), self.draw()));
    }
    filtersChanged = true;
  }

  private void addWithPeers(int site, Set<String> names) {
    names.add(self.terms().graph().name(site));
    for (int peer : self.terms().peers(site)) {
      names.add(self.terms().graph().name(peer));
    }
  }

  private int indexOf(String site) {
    return self.terms().graph().indexOf(site);
  }

  /** Whether {@link #addFilters} would give something else than last time. */
  public boolean filtersChanged() {
    return filtersChanged;
  }

  public void addFilters(Set<Topic> filters) {
    filtersChanged = false;
    for (String site : watches.keySet()) {
      filters.add(Topic.census(site, Topic.ANY));
      if (counter != null) {
        Post post = counter.post(site);
        if (post != null) {
          filters.add(Topic.presence(site, Topic.ANY));
          filters.add(Topic.catchUp(site, Topic.ANY));
        }
        if (post == null || !post.isComplete()) {
          filters.add(Topic.relay(site, Topic.ANY));
        }
        filters.add(Topic.goodbye(Topic.ANY));
      }
    }
  }

  public void sync(State state) {
    state.sync(watches, site -> new Watch(0, indexOf(site), 0), Watch::sync);
    if (state.sync(counter != null)) {
      counter = counter != null ? counter : new Counter(0, self);
      counter.sync(state);
    }
    home = state.sync(home);
    stillSince = state.sync(stillSince);
    dueAt = state.sync(dueAt);
    filtersChanged = state.sync(filtersChanged);
    highestVersionSent = state.sync(highestVersionSent);
  }
}
