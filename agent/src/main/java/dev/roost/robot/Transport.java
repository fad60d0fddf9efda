package dev.roost.robot;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.core.step.Input;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.mission.FileDigest;
import dev.roost.mission.Mission;
import dev.roost.proto.Alert;
import dev.roost.proto.Envelope;
import dev.roost.robot.ZoneRouting.Zone;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Shows an agent one connection, however many zones it deals with. For the agent's thread only.
 *
 * <p>The agent counts as connected while the link to the zone of its site is up, or is being opened
 * after a move. Links to other zones are guests: they open on demand, close when idle, and fail
 * silently, which the agent takes for what it is: no word from those sites.
 */
final class Transport implements ZoneLink.Events {
  private static final Logger LOG = LoggerFactory.getLogger(Robot.class);
  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final BrokerIdentity identity;
  private final ConnectionSettings connection;
  private final Inbox inbox;
  private final Consumer<Input> agent;
  private final Map<Zone, ZoneLink> links = new HashMap<>();
  private final Set<Topic> filters = new LinkedHashSet<>();
  private final int fileDigest;
  private Set<String> refused = Set.of();
  private ZoneRouting routing;
  private Zone home;

  /**
   * Where to listen for revisions while home is out of reach: the zone before, or one from the
   * mission file. Otherwise a revision with a mistyped broker would strand the swarm for good.
   */
  private Zone lastReachable;

  /**
   * Home's broker may have missed an order while it was down. So the robot also listens for orders
   * in other zones until it is connected, and then up to this time.
   */
  private long askOtherZonesUntilNanos;

  private boolean askingOtherZones = true;
  private boolean stranded;
  private boolean routed = true;
  private boolean connected;

  /** The mission is that of the robot's settings, which a revision may have replaced. */
  Transport(
      BrokerIdentity identity,
      ConnectionSettings connection,
      Mission mission,
      Inbox inbox,
      Consumer<Input> agent) {
    this.identity = identity;
    this.connection = connection;
    this.inbox = inbox;
    this.agent = agent;
    fileDigest = FileDigest.of(mission);
    home =
        new ZoneRouting(mission, connection, new Zone(List.of(), false), any -> {})
            .of(mission.graph().name(0));
    lastReachable = home;
    routing = routingOf(mission);
  }

  /** Makes the zone of this site home. Called before anything is sent from there. */
  @SuppressWarnings("ReferenceEquality") // A new revision is a new object.
  void follow(Mission mission, String site) {
    if (mission != routing.mission()) {
      routing = routingOf(mission);
      routed = false;
    }
    Zone zone = routing.of(site);
    if (!zone.equals(home) || links.isEmpty()) {
      lastReachable = connected ? home : lastReachable;
      home = zone;
      routed = false;
      // A guest link to the zone will not do: a will can only be given on connecting.
      ZoneLink link = open(zone, identity.asResident());
      ZoneLink guest = links.put(zone, link);
      if (guest != null) {
        link.succeed(guest);
      }
    }
  }

  void subscribe(Topic filter) {
    routed &= !filters.add(filter);
  }

  void unsubscribe(Topic filter) {
    routed &= !filters.remove(filter);
  }

  void publish(Topic topic, Envelope message, long nowNanos) {
    // The goodbye goes to every zone, on closing.
    if (!topic.kind().hasSite() || (isCount(message) && cannotCount(topic.site()))) {
      return;
    }
    route(nowNanos);
    ZoneLink link = linkTo(routing.of(topic.site()));
    // A guest that called the roll before the zone's own robots were back would find it empty.
    if (isHome(link) || !link.isRecovering(nowNanos)) {
      Envelope complete = withFileDigest(message);
      link.publish(() -> identity.encode(topic, complete), nowNanos);
    }
  }

  /** Lets an operator tell whether a file is this robot's mission, before amending it. */
  private Envelope withFileDigest(Envelope message) {
    if (!message.hasPresence() || message.getPresence().getOrders().getRevision() > 0) {
      return message;
    }
    Envelope.Builder complete = message.toBuilder();
    complete.getPresenceBuilder().getOrdersBuilder().setDigest(fileDigest);
    return complete.build();
  }

  /** Called at the end of each step. */
  void tidy(long nowNanos) {
    if (askingOtherZones && connected && nowNanos - askOtherZonesUntilNanos > 0) {
      askingOtherZones = false;
      routed = false;
    }
    route(nowNanos);
    if (links.size() > 1) {
      for (Zone zone : List.copyOf(links.keySet())) {
        ZoneLink link = linkTo(zone);
        if (!zone.equals(home) && link.isUnusedSince(nowNanos - IDLE_NANOS)) {
          links.remove(zone);
          link.retire();
          if (!link.refusals().isEmpty()) {
            inbox.post(this::refusalsChanged);
          }
        }
      }
    }
  }

  /** Says goodbye in every zone, and disconnects. */
  CompletableFuture<?> close() {
    return CompletableFuture.allOf(
        links.values().stream()
            .map(link -> link.close(identity.goodbye()))
            .toArray(CompletableFuture<?>[]::new));
  }

  void abort() {
    links.values().forEach(ZoneLink::abort);
  }

  @Override
  public void received(BrokerMessage message) {
    Topic topic = identity.names().parse(message.topic()).orElse(null);
    Envelope envelope = topic == null ? null : Wire.decode(topic, message.payload()).orElse(null);
    agent.accept(
        topic == null || envelope == null
            ? new Input.Dropped(1)
            : new Input.Received(topic, envelope));
  }

  @Override
  public void connected(ZoneLink link, BrokerAddress broker) {
    LOG.info("{}: connected to {}{}", identity.id(), broker, isHome(link) ? "" : ", as a guest");
    if (isHome(link) && !connected) {
      stranded = false;
      setConnected(true);
    }
  }

  @Override
  public void down(ZoneLink link) {
    if (isHome(link) && !stranded) {
      stranded = true;
      routed = false;
      if (connected) {
        warn("out of touch with the broker; holding until it is back");
        setConnected(false);
      }
    }
  }

  @Override
  public void failed(String problem) {
    warn(problem + " (the robot keeps trying)");
  }

  @Override
  public void refusalsChanged() {
    Map<String, String> all = new TreeMap<>();
    links.values().forEach(link -> all.putAll(link.refusals()));
    refused = all.keySet();
    String detail = all.values().stream().findFirst().orElse("");
    agent.accept(new Input.Trouble(Alert.ALERT_SUBSCRIPTION_REFUSED, !all.isEmpty(), detail));
  }

  private static boolean isCount(Envelope message) {
    return message.hasCensus() || message.hasRelay();
  }

  /** A counter that may not hear a site's presences would report the site empty. */
  private boolean cannotCount(String site) {
    return !refused.isEmpty()
        && refused.contains(identity.names().name(Topic.presence(site, Topic.ANY)));
  }

  private void setConnected(boolean up) {
    connected = up;
    askingOtherZones = true;
    askOtherZonesUntilNanos = System.nanoTime() + IDLE_NANOS;
    filters.clear();
    routed = false;
    agent.accept(up ? new Input.Connected(identity.session()) : new Input.Disconnected());
  }

  private void route(long nowNanos) {
    if (!routed) {
      routed = true;
      Map<Zone, Set<Topic>> routes = routing.route(filters, home);
      if (stranded && !lastReachable.equals(home)) {
        ZoneRouting.addOrders(routes, lastReachable);
      }
      if (askingOtherZones) {
        routing.othersToAsk(home).forEach(zone -> ZoneRouting.addOrders(routes, zone));
      }
      routes.keySet().forEach(this::linkTo);
      links.forEach(
          (zone, link) -> link.subscribeTo(routes.getOrDefault(zone, Set.of()), nowNanos));
    }
  }

  private ZoneLink linkTo(Zone zone) {
    return links.computeIfAbsent(zone, any -> open(zone, identity::asGuest));
  }

  private ZoneLink open(Zone zone, Function<BrokerAddress, BrokerLink.Builder> builders) {
    return new ZoneLink(listener -> new BrokerSet(zone, builders, identity, inbox, listener), this);
  }

  private boolean isHome(ZoneLink link) {
    return link.equals(links.get(home));
  }

  private ZoneRouting routingOf(Mission mission) {
    return new ZoneRouting(mission, connection, home, this::warn);
  }

  private void warn(String problem) {
    LOG.warn("{}: {}", identity.id(), problem);
  }
}
