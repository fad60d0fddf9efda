package dev.roost.harness.emulate;

import dev.roost.mission.Mission;
import dev.roost.mqtt.Access;
import dev.roost.mqtt.Broker;
import dev.roost.operator.Operator;
import dev.roost.operator.SwarmWatch;
import java.util.List;
import java.util.Optional;

/** The brokers that an emulated swarm meets on, and a watch on them. */
public final class Venue implements AutoCloseable {
  private final Mission mission;
  private final Optional<EmbeddedBroker> embedded;
  private final List<Broker> brokers;
  private final boolean zoned;
  private final Access access;
  private final SwarmWatch watch;

  private Venue(
      Mission mission,
      Optional<EmbeddedBroker> embedded,
      List<Broker> brokers,
      boolean zoned,
      Access access) {
    brokers.forEach(access::check);
    this.mission = mission;
    this.embedded = embedded;
    this.brokers = brokers;
    this.zoned = zoned;
    this.access = access;
    watch = SwarmWatch.open(mission.name(), brokers, access);
  }

  /**
   * A new broker in this process, for all zones.
   *
   * @param port 0 for any that is free
   */
  public static Venue embedded(Mission mission, int port) {
    EmbeddedBroker broker = EmbeddedBroker.start(port);
    return new Venue(
        mission, Optional.of(broker), List.of(Broker.parse(broker.url())), false, Access.ANONYMOUS);
  }

  /** One running broker, for all zones. */
  public static Venue at(Mission mission, Broker broker, Access access) {
    return new Venue(mission, Optional.empty(), List.of(broker), false, access);
  }

  /** The running brokers that the mission's zones name. */
  public static Venue zones(Mission mission, Access access) {
    return new Venue(mission, Optional.empty(), SwarmWatch.zoneBrokers(mission), true, access);
  }

  public Mission mission() {
    return mission;
  }

  public List<String> urls() {
    return brokers.stream().map(Broker::toString).toList();
  }

  public SwarmWatch watch() {
    return watch;
  }

  /** It leaves nothing on an outside broker, where a real swarm could find it later. */
  public Operator operator() {
    Operator operator = new Operator(watch, Optional.empty());
    return embedded.isPresent() ? operator : operator.withoutRetaining();
  }

  @Override
  public void close() {
    watch.close();
    embedded.ifPresent(EmbeddedBroker::close);
  }

  Optional<EmbeddedBroker> embeddedBroker() {
    return embedded;
  }

  Access access() {
    return access;
  }

  boolean isZoned() {
    return zoned;
  }
}
