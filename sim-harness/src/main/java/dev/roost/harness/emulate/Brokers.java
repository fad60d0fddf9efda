package dev.roost.harness.emulate;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import dev.roost.operator.SwarmWatch;
import java.util.List;
import java.util.Optional;

/** The brokers that an emulated swarm meets on, and a watch on them. */
public final class Brokers implements AutoCloseable {
  private final Mission mission;
  private final Optional<EmbeddedBroker> embedded;
  private final List<BrokerAddress> brokers;
  private final boolean zoned;
  private final Credentials access;
  private final SwarmWatch watch;

  private Brokers(
      Mission mission,
      Optional<EmbeddedBroker> embedded,
      List<BrokerAddress> brokers,
      boolean zoned,
      Credentials access) {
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
  public static Brokers embedded(Mission mission, int port) {
    EmbeddedBroker broker = EmbeddedBroker.start(port);
    return new Brokers(
        mission,
        Optional.of(broker),
        List.of(BrokerAddress.parse(broker.url())),
        false,
        Credentials.ANONYMOUS);
  }

  /** One running broker, for all zones. */
  public static Brokers at(Mission mission, BrokerAddress broker, Credentials access) {
    return new Brokers(mission, Optional.empty(), List.of(broker), false, access);
  }

  /** The running brokers that the mission's zones name. */
  public static Brokers zones(Mission mission, Credentials access) {
    return new Brokers(mission, Optional.empty(), BrokerAddress.ofZones(mission), true, access);
  }

  public Mission mission() {
    return mission;
  }

  public List<String> urls() {
    return brokers.stream().map(BrokerAddress::toString).toList();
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

  Credentials access() {
    return access;
  }

  boolean isZoned() {
    return zoned;
  }
}
