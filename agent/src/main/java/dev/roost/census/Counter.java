package dev.roost.census;

import dev.roost.proto.Census;
import dev.roost.proto.Envelope;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Relay;
import dev.roost.state.State;
import dev.roost.wire.Topic;
import dev.roost.wire.Wire;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The work of a robot that counts one site or more: its posts, and its table of the swarm. */
final class Counter {
  /** Only counters hear relays, so they can be more frequent than censuses. */
  private static final long RELAY_INTERVAL = 100 * Timing.MILLISECOND;

  private final Self self;
  private final Map<String, Post> posts = new LinkedHashMap<>();
  private final SwarmTable table;
  private final SwarmSize size;
  private final Router router;
  private final Pacer relayPacer = new Pacer(RELAY_INTERVAL);
  private boolean hasNews;
  private int home = -1;
  private int[] hopsFromHome = {};

  Counter(long now, Self self) {
    this.self = self;
    table = new SwarmTable(now, self.terms().graph().size());
    size = new SwarmSize(table);
    router = new Router(self, table, size);
  }

  Collection<Post> posts() {
    return posts.values();
  }

  @Nullable Post post(String site) {
    return posts.get(site);
  }

  @Nullable Post post(int site) {
    return posts.get(self.terms().graph().name(site));
  }

  void open(long now, int site, long aboveVersion) {
    posts.put(self.terms().graph().name(site), new Post(now, self, site, aboveVersion));
  }

  void close(String site) {
    posts.remove(site);
  }

  void standAt(int site) {
    if (site != home) {
      home = site;
      hopsFromHome = self.terms().mission().relayGraph().hopsFrom(site);
      stir();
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
  void stir() {
    posts.values().forEach(Post::stir);
  }

  /** Takes in another counter's census, and returns whether there is work to do. */
  boolean hear(long now, int site, Census census) {
    if (census.getRollCall()) {
      relayPacer.insist();
      return true;
    }
    size.inherit(census.getSwarmSize());
    return spreadIf(table.put(now, site, census.getVersion(), census.getCount(), true));
  }

  boolean hear(long now, Relay relay) {
    return relay.getGraphFingerprint() == self.terms().graphFingerprint()
        && relay.getVersionsCount() == table.sites()
        && spreadIf(table.merge(now, relay));
  }

  boolean hear(long now, String robot, Goodbye goodbye) {
    boolean changed = false;
    for (Post post : posts.values()) {
      changed |= post.hear(now, robot, goodbye);
    }
    return changed;
  }

  private boolean spreadIf(boolean news) {
    if (news) {
      hasNews = true;
      relayPacer.stir();
      stir();
    }
    return news;
  }

  /** Does what is due, and returns when more will be. */
  long run(long now) {
    LinkQuality link = self.link();
    if (size.update(now, link)) {
      stir();
    }
    boolean news = false;
    for (Post post : posts.values()) {
      news |= post.run(now, distanceTo(post.site()), table, router, size);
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
    for (Post post : posts.values()) {
      dueAt = Math.min(dueAt, post.dueAt(now));
    }
    return dueAt;
  }

  private void relay(long now) {
    Envelope relay = Wire.wrap(table.toRelay(now, self.terms().graphFingerprint()));
    posts.forEach(
        (site, post) -> {
          if (post.isComplete() && (post.hasRival(now) || bordersOthers(post))) {
            self.publish(Topic.relay(site, self.id()), relay);
          }
        });
  }

  private boolean bordersOthers(Post post) {
    for (int peer : self.terms().peers(post.site())) {
      Post next = post(peer);
      if (next == null || !next.isComplete()) {
        return true;
      }
    }
    return false;
  }

  void sync(State state) {
    router.forget();
    int savedHome = state.sync(home);
    standAt(savedHome);
    state.sync(posts, site -> new Post(0, self, self.terms().graph().indexOf(site), 0), Post::sync);
    table.sync(state);
    size.sync(state);
    relayPacer.sync(state);
    hasNews = state.sync(hasNews);
  }
}
