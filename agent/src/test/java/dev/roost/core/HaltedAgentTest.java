package dev.roost.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.drive.DriveEvent;
import dev.roost.proto.Alert;
import dev.roost.proto.Envelope;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import dev.roost.proto.Revision;
import dev.roost.proto.SavedPart;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * An agent that starts in the middle of a way through a door. The test plays its drive, its disk
 * and the keeper.
 */
class HaltedAgentTest {
  private static final String MISSION =
      """
      name: bench
      sites: {A: {target: 1}, B: {target: 1}, door: {waypoint: true, capacity: 1}, C: {target: 1}}
      links: [[A, B], [B, door], [door, C]]
      """;

  private final LoneAgent robot = halted();
  private long serial;

  private static LoneAgent halted() {
    SavedPart saved =
        SavedPart.newBuilder()
            .setDisk(77)
            .setPutDownAt("A")
            .addAllWay(List.of("B", "door", "C"))
            .build();
    RobotMemory fresh = RobotMemory.fresh("B", MISSION, false);
    RobotMemory memory =
        new RobotMemory(
            "B", fresh.revision(), fresh.control(), Ledger.newBuilder().setSavedBy(saved).build());
    LoneAgent robot =
        new LoneAgent((edge, view) -> 0, new AgentSetup("me", 11, 1, memory).withDisk(true));
    robot.counts.clear();
    return robot;
  }

  private void finishSaves() {
    List<Output.Remember> saves = robot.all(Output.Remember.class);
    robot.give(new Input.Saved(saves.get(saves.size() - 1).receipt()));
  }

  private Holding claimed() {
    finishSaves();
    finishSaves();
    List<Envelope> claims = robot.sent(Topic.Kind.CLAIM);
    return claims.get(claims.size() - 1).getClaim().getHolding();
  }

  private void agreeOn(Holding own, Holding... others) {
    Ledger ledger =
        Ledger.newBuilder()
            .setBoot(99)
            .setVersion(
                LedgerVersion.newBuilder().setFounder(99).setBallot(1L << 30).setSerial(++serial))
            .setAgreed(serial)
            .addHoldings(own.toBuilder().setRobot("me"))
            .addAllHoldings(List.of(others))
            .build();
    robot.receive(Topic.ledger("A", "keeper"), Wire.wrap(ledger));
    robot.run(1);
  }

  private void declareGone() {
    String text = MISSION + "orders: {taken_away: {me: 5}}";
    robot.receive(
        Topic.MISSION, Wire.wrap(Revision.newBuilder().setNumber(5).setText(text).build()));
  }

  private List<String> moves() {
    return robot.all(Output.Go.class).stream()
        .map(go -> go.move().from().name() + " to " + go.move().to().name())
        .toList();
  }

  @Test
  void claimsItsWholeWayAndMakesTheMoveAgainOnceThereIsRoom() {
    robot.run(1);
    assertThat(robot.sent(Topic.Kind.CLAIM)).as("nothing is saved yet").isEmpty();
    assertThat(claimed().getWayList()).containsExactly("B", "door", "C");

    agreeOn(claimed(), Holding.newBuilder().setRobot("other").setBoot(3).addWay("door").build());
    assertThat(moves()).isEmpty();

    agreeOn(claimed());
    assertThat(moves()).containsExactly("B to door");
  }

  @Test
  void holdsOnlyThePlaceThatItsDriveNames() {
    robot.give(new Input.Drove(new DriveEvent.Located("C")));
    assertThat(claimed().getWayList()).containsExactly("C");
  }

  @Test
  void isBackAtItsStartingSiteIfItWasDeclaredGoneWhileOff() {
    declareGone();
    assertThat(claimed().getWayList()).containsExactly("A");
    assertThat(robot.agent.site()).isEqualTo("A");
    assertThat(robot.agent.inService()).isTrue();
  }

  @Test
  void holdsNothingOnceItIsDeclaredGoneWhileOn() {
    agreeOn(claimed(), Holding.newBuilder().setRobot("other").setBoot(3).addWay("door").build());
    declareGone();
    assertThat(claimed().getWayList()).containsExactly("");
    assertThat(robot.alerts).contains(Alert.ALERT_OFF_MAP);

    robot.give(new Input.Drove(new DriveEvent.Located("C")));
    assertThat(claimed().getWayList()).containsExactly("C");
    assertThat(robot.agent.inService()).isTrue();
  }
}
