package dev.roost.robot;

import static java.lang.System.nanoTime;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.adapter.mqtt.ConnectStage;
import dev.roost.core.wire.Topic;
import dev.roost.robot.ZoneRouting.Zone;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * A robot's connections to all the brokers of one zone, which act as one connection. For the
 * agent's thread only.
 *
 * <p>Those that {@link BrokerChoice} leaves idle carry only orders and announcements. So a stand-by
 * takes over without a handshake, and the robot hears an order that only one broker has kept.
 */
final class BrokerSet {
  /** Called on the agent's thread. */
  interface Listener {
    void received(BrokerMessage message);

    /** The robot has a broker in this zone, or a different one than before. */
    void connected(BrokerAddress broker);

    /** No broker of the zone is left, or none could be reached. */
    void down(boolean attemptFailed);

    void failed(String problem);

    void refusalsChanged();
  }

  private static final long REVIEW_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private final List<BrokerAddress> addresses;
  private final BrokerIdentity identity;
  private final Inbox inbox;
  private final Listener listener;
  private final BrokerChoice choice;
  private final Announcements announcements;
  private final List<Member> members = new ArrayList<>();
  private Set<Topic> filters = Set.of();
  private int best = BrokerChoice.NONE;
  private boolean closed;

  BrokerSet(
      Zone zone,
      Function<BrokerAddress, BrokerLink.Builder> links,
      BrokerIdentity identity,
      Inbox inbox,
      Listener listener) {
    addresses = zone.brokers();
    this.identity = identity;
    this.inbox = inbox;
    this.listener = listener;
    announcements = new Announcements(addresses, identity);
    choice =
        new BrokerChoice(
            addresses.size(), !zone.isInMission(), BrokerIdentity.RANDOM::nextDouble, nanoTime());
    // Only the will of the newest connection counts, so the first choice connects last.
    for (int place = addresses.size() - 1; place >= 0; place--) {
      members.add(0, new Member(place, links.apply(addresses.get(place))));
    }
    if (addresses.size() > 1) {
      inbox.post(this::reviewRegularly);
    }
  }

  void subscribeTo(Set<Topic> wanted) {
    filters = wanted;
    members.forEach(Member::resubscribe);
  }

  void publish(BrokerMessage message) {
    for (Member member : members) {
      if (member.inUse) {
        member.link.publish(message);
      }
    }
  }

  /** Each refusal by a broker in use, in words for the user, by the filter's name. */
  Map<String, String> refusals() {
    Map<String, String> refusals = new TreeMap<>();
    for (Member member : members) {
      for (String filter : member.inUse ? member.refused : Set.<String>of()) {
        refusals.putIfAbsent(
            filter, BrokerLink.explainRefusal(addresses.get(member.place), filter));
      }
    }
    return refusals;
  }

  /** Sends what is queued, and disconnects without the will. */
  CompletableFuture<?> stop() {
    closed = true;
    return CompletableFuture.allOf(
        members.stream().map(member -> member.link.stop()).toArray(CompletableFuture<?>[]::new));
  }

  void abort() {
    closed = true;
    members.forEach(member -> member.link.abort());
  }

  private void reviewRegularly() {
    if (!closed) {
      Future<?> unused = inbox.postAfter(REVIEW_NANOS, this::reviewRegularly);
      review();
    }
  }

  private void review() {
    long now = nanoTime();
    boolean expectsEcho = filters.contains(Topic.presence(Topic.ANY, identity.id()));
    choice.update(now, expectsEcho);
    members.forEach(Member::followChoice);
    int announced = choice.takeAnnouncement(now);
    if (announced != BrokerChoice.NONE) {
      members.get(announced).link.publish(announcements.of(announced));
    }
    if (best != choice.best()) {
      best = choice.best();
      if (best == BrokerChoice.NONE) {
        listener.down(/* attemptFailed= */ false);
      } else {
        listener.connected(addresses.get(best));
      }
    }
  }

  /** The connection to one broker. It hands everything over from the link's threads. */
  private final class Member implements BrokerLink.Listener {
    private final int place;
    private final BrokerLink link;
    private Set<Topic> subscribed = Set.of();
    private Set<String> refused = Set.of();
    private boolean inUse;

    Member(int place, BrokerLink.Builder builder) {
      this.place = place;
      link = builder.open(this);
      announcements.filters().forEach(filter -> link.subscribe(filter, 0));
    }

    void followChoice() {
      if (inUse != choice.isInUse(place)) {
        inUse = !inUse;
        resubscribe();
        if (!refused.isEmpty()) {
          inbox.post(listener::refusalsChanged);
        }
      }
    }

    void resubscribe() {
      Set<Topic> wanted = new LinkedHashSet<>(filters);
      wanted.removeIf(filter -> !inUse && filter.kind().hasRobot());
      for (Topic filter : wanted) {
        if (!subscribed.contains(filter)) {
          link.subscribe(identity.names().name(filter), filter.kind().qos());
        }
      }
      for (Topic filter : subscribed) {
        if (!wanted.contains(filter)) {
          link.unsubscribe(identity.names().name(filter));
        }
      }
      subscribed = wanted;
    }

    @Override
    public void received(BrokerMessage message) {
      inbox.offer(message.payload().length + message.topic().length(), () -> take(message));
    }

    @Override
    public void connected(BrokerAddress broker) {
      post(() -> setConnected(true));
    }

    @Override
    public void disconnected() {
      post(
          () -> {
            if (addresses.size() > 1) {
              listener.failed("the connection to " + addresses.get(place) + " was lost");
            }
            setConnected(false);
          });
    }

    @Override
    public void attemptFailed(ConnectStage stage) {
      post(
          () -> {
            setConnected(false);
            if (best == BrokerChoice.NONE && !choice.isConnecting()) {
              listener.down(/* attemptFailed= */ true);
            }
          });
    }

    @Override
    public void failed(String problem) {
      post(() -> listener.failed(problem));
    }

    @Override
    public void refused(Set<String> names) {
      post(
          () -> {
            refused = names;
            listener.refusalsChanged();
          });
    }

    private void take(BrokerMessage message) {
      choice.heard(place, nanoTime());
      int announced = announcements.placeIn(message);
      if (announced == BrokerChoice.NONE) {
        listener.received(message);
      } else if (!closed) {
        choice.heardAnnouncement(place, announced, nanoTime());
        review();
      }
    }

    private void setConnected(boolean connected) {
      choice.setConnected(place, connected);
      review();
    }

    private void post(Runnable event) {
      inbox.post(
          () -> {
            if (!closed) {
              event.run();
            }
          });
    }
  }
}
