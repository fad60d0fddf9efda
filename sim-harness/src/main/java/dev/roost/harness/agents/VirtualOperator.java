package dev.roost.harness.agents;

import com.google.protobuf.ByteString;
import dev.roost.core.wire.Signatures;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import dev.roost.operator.Operator;
import dev.roost.proto.Control;
import dev.roost.proto.Envelope;
import dev.roost.proto.Revision;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Gives a virtual swarm its orders, as a person at the console would: each once, and again only if
 * the command failed, because the broker was down or no robot at all took the order.
 */
public final class VirtualOperator {

  private static final double BROKER_RETRY_SECONDS = 1;

  /** Made when first needed, since most runs sign nothing. */
  private static final class Keys {
    static final KeyPair OPERATORS = newKeys();
    static final KeyPair STRANGERS = newKeys();
  }

  private final VirtualWorld world;
  private final Supplier<List<VirtualRobot>> running;
  private Mission mission;
  private Revision revision = Revision.getDefaultInstance();
  private Control control = Control.getDefaultInstance();

  /** The swarm starts paused. */
  private int pauses = 1;

  VirtualOperator(VirtualWorld world, Supplier<List<VirtualRobot>> running) {
    this.world = world;
    this.running = running;
    mission = world.model().mission();
  }

  /** The mission that was last deployed. */
  public Mission mission() {
    return mission;
  }

  /** The key that robots hold; empty if orders are not signed. */
  ByteString publicKey() {
    return world.model().fleet().signed()
        ? ByteString.copyFrom(Keys.OPERATORS.getPublic().getEncoded())
        : ByteString.EMPTY;
  }

  /** A key that has signed none of the orders. */
  static ByteString strangersKey() {
    return ByteString.copyFrom(Keys.STRANGERS.getPublic().getEncoded());
  }

  /** Pauses may overlap, and each needs its own {@link #resume}. */
  void pause() {
    pauses++;
    sendControl();
  }

  void resume() {
    pauses--;
    sendControl();
  }

  /** The weights go by the places of the run's first mission. */
  void retarget(double[] weights) {
    deploy(
        mission.toBuilder()
            .sites(
                mission.sites().stream()
                    .map(
                        site -> {
                          double weight = weights[world.graph().indexOf(site.name())];
                          return site.withTarget(weight)
                              .withWaypoint(site.waypoint() && weight == 0);
                        })
                    .toList())
            .build());
  }

  void changeOrders(UnaryOperator<FloorOrders> change) {
    deploy(mission.toBuilder().orders(change.apply(mission.orders())).build());
  }

  void releaseGone(String robot) {
    Map<String, Long> gone = new HashMap<>(mission.orders().takenAway());
    gone.put(robot, revision.getNumber() + 1);
    changeOrders(
        orders ->
            new FloorOrders(orders.closedPlaces(), orders.closedLanes(), orders.recalled(), gone));
  }

  public void deploy(Mission revised) {
    mission = revised;
    String text = MissionWriter.write(withOrdersThatFit(revised));
    FleetOptions fleet = world.model().fleet();
    revision =
        Revision.newBuilder()
            .setNumber(revision.getNumber() + 1)
            .setText(fleet.console().map(release -> release.core().asDeployed(text)).orElse(text))
            .build();
    revision =
        fleet.signed()
            ? Signatures.sign(mission.name(), revision, Keys.OPERATORS.getPrivate())
            : revision;
    world.truth().revise(world.missionSeconds(), revised);
    send(Topic.MISSION, Wire.wrap(revision));
  }

  /** A lane that is off the map for now cannot be named as closed. */
  private static Mission withOrdersThatFit(Mission mission) {
    FloorOrders orders = mission.orders();
    for (Lane lane : mission.orders().closedLanes()) {
      if (lane.edges(mission.graph()).findAny().isEmpty()) {
        orders = orders.withClosed(List.of(lane.one(), lane.other()), false);
      }
    }
    return orders.equals(mission.orders()) ? mission : mission.toBuilder().orders(orders).build();
  }

  /**
   * An order is gone for good once the broker and every robot that took it have lost it. No agent
   * can mend that, so this gives it again, as an operator would on seeing the swarm's status.
   */
  public void giveLostOrdersAgain() {
    if (revision.getNumber() > 0) {
      sendIfLost(Topic.MISSION, Wire.wrap(revision));
    }
    sendIfLost(Topic.CONTROL, Wire.wrap(control));
  }

  private void sendControl() {
    control = Control.newBuilder().setEpoch(control.getEpoch() + 1).setPaused(pauses > 0).build();
    control =
        world.model().fleet().signed()
            ? Signatures.sign(mission.name(), control, Keys.OPERATORS.getPrivate())
            : control;
    send(Topic.CONTROL, Wire.wrap(control));
  }

  private void send(Topic topic, Envelope order) {
    if (world.broker().isUp()) {
      world.broker().publish(null, topic, order);
      world
          .time()
          .after((double) Operator.DEFAULT_WAIT.toSeconds(), () -> sendIfLost(topic, order));
    } else {
      world.time().after(BROKER_RETRY_SECONDS, () -> sendIfLost(topic, order));
    }
  }

  private void sendIfLost(Topic topic, Envelope order) {
    boolean newest = isIn(order, revision, control);
    boolean held =
        running.get().stream()
            .map(VirtualRobot::memory)
            .anyMatch(memory -> isIn(order, memory.revision(), memory.control()));
    if (newest && !held && !world.broker().retains(topic, order)) {
      send(topic, order);
    }
  }

  private static boolean isIn(Envelope order, Revision revision, Control control) {
    return order.hasRevision()
        ? order.getRevision().equals(revision)
        : order.getControl().equals(control);
  }

  /** No outcome depends on the key, so it need not come from the seed. */
  private static KeyPair newKeys() {
    try {
      return KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java 17 has Ed25519", e);
    }
  }
}
