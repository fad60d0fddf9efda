package dev.roost.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Signatures;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.DriveEvent.Condition;
import dev.roost.law.Law;
import dev.roost.proto.Alert;
import dev.roost.proto.Control;
import dev.roost.proto.Orders;
import dev.roost.proto.Presence;
import dev.roost.proto.Revision;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AgentTest {
  private static final Law EAGER = (edge, view) -> 50;
  private static final Law IDLE = (edge, view) -> 0;

  @Test
  void holdsUntilADestinationIsKnownAndThenCountsThere() {
    LoneAgent lone = new LoneAgent(EAGER);
    lone.run(20);
    assertThat(moves(lone)).isEmpty();

    lone.counts.put("C", 0);
    lone.run(20);
    assertThat(moves(lone)).containsExactly("C");
    assertThat(lastPresence(lone).getSite()).isEqualTo("C");
    assertThat(lastPresence(lone).getOrigin()).isEqualTo("B");
  }

  @Test
  void aRateThatReadsAnUnknownNeighbourIsZero() {
    LoneAgent lone = new LoneAgent((edge, view) -> 50 + view.share(0));
    lone.counts.put("C", 0);
    lone.run(20);
    assertThat(moves(lone)).isEmpty();
  }

  static Stream<Law> faultyLaws() {
    return Stream.of((edge, view) -> Double.NaN, (edge, view) -> -1, (edge, view) -> view.share(3));
  }

  @ParameterizedTest
  @MethodSource("faultyLaws")
  void aFaultyOrFarSightedLawHoldsTheRobotAndRaisesOneAlert(Law law) {
    LoneAgent lone = new LoneAgent(law);
    lone.counts.put("C", 0);
    lone.run(10);
    assertThat(moves(lone)).isEmpty();
    assertThat(lone.all(Output.Alerted.class))
        .extracting(Output.Alerted::alert)
        .containsExactly(Alert.ALERT_LAW_FAULT);
  }

  @Test
  void distrustsItsInboxAfterAFreezeUntilANewEchoComes() {
    LoneAgent lone = new LoneAgent(EAGER);
    lone.run(3);
    lone.freeze(30);
    lone.echoes = false;
    lone.counts.put("C", 0);
    lone.run(10);
    assertThat(moves(lone)).isEmpty();
    assertThat(lone.alerts).containsExactly(Alert.ALERT_UNHEARD);

    lone.echoes = true;
    lone.run(3);
    assertThat(moves(lone)).containsExactly("C");
    assertThat(lone.alerts).isEmpty();
  }

  @Test
  void neverCompletesACensusWhoseEchoItDoesNotHear() {
    LoneAgent lone = new LoneAgent(IDLE);
    lone.counts.clear();
    lone.run(30);
    assertThat(lone.sent(Topic.Kind.CENSUS))
        .isNotEmpty()
        .allMatch(message -> message.getCensus().getRollCall());
  }

  @Test
  void cancelsAMoveThatTimesOutButBelievesALateArrival() {
    LoneAgent lone = new LoneAgent(EAGER);
    lone.counts.put("C", 0);
    lone.run(1);
    lone.counts.remove("C");
    lone.run(125);
    assertThat(lone.all(Output.Cancel.class)).hasSize(1);
    assertThat(lone.agent.site()).isEqualTo("B");

    lone.give(new Input.Drove(new DriveEvent.Arrived(1)));
    assertThat(lone.agent.memory().site()).isEqualTo("C");
  }

  @Test
  void leavesServiceOnceItHasFailedOnTwoLanesAndTriesAgainLater() {
    LoneAgent lone = new LoneAgent(EAGER);
    for (int move = 1; move <= 3; move++) {
      lone.counts.keySet().retainAll(List.of("B"));
      lone.counts.put(move == 1 ? "A" : "C", 0);
      lone.run(5);
      lone.give(new Input.Drove(new DriveEvent.Failed(move, "blocked")));
    }
    lone.run(55);
    assertThat(moves(lone)).containsExactly("A", "C", "C");
    assertThat(lastPresence(lone).getOutOfService()).isTrue();
    assertThat(lastPresence(lone).getAlertsList()).containsExactly(Alert.ALERT_DRIVE_FAULT);

    lone.run(10);
    assertThat(moves(lone)).hasSize(4);
  }

  @Test
  void believesAnArrivalThatComesAfterTheDriveSaidThatItWasBroken() {
    LoneAgent lone = new LoneAgent(EAGER);
    lone.counts.put("C", 0);
    lone.run(1);
    lone.give(new Input.Drove(new DriveEvent.Failed(1, "stalled")));
    lone.give(new Input.Drove(new DriveEvent.Health(Condition.BROKEN, "stalled")));
    lone.give(new Input.Drove(new DriveEvent.Arrived(1)));

    assertThat(lone.agent.site()).isEqualTo("C");
    assertThat(lone.agent.memory().site()).isEqualTo("C");
  }

  @Test
  void aLowBatteryOrAnUnknownSiteTakesItOutOfService() {
    LoneAgent lone = new LoneAgent(IDLE);
    lone.give(new Input.Drove(new DriveEvent.Health(Condition.LOW_BATTERY, "9%")));
    assertThat(lastPresence(lone).getOutOfService()).isTrue();
    lone.give(new Input.Drove(new DriveEvent.Health(Condition.READY, "")));
    assertThat(lastPresence(lone).getOutOfService()).isFalse();

    lone.give(new Input.Drove(new DriveEvent.Located("the car park")));
    lone.run(10);
    assertThat(lastPresence(lone).getOutOfService()).isTrue();
    assertThat(lone.alerts).containsExactly(Alert.ALERT_OFF_MAP);
    lone.give(new Input.Drove(new DriveEvent.Located("D")));
    assertThat(lastPresence(lone).getSite()).isEqualTo("D");
    assertThat(lone.alerts).isEmpty();
  }

  @Test
  void anOldOrUnusableRevisionNeverWins() {
    LoneAgent lone = new LoneAgent(IDLE);
    lone.receive(Topic.MISSION, Wire.wrap(revision(2, LoneAgent.MISSION + "robots: 2")));
    lone.receive(Topic.MISSION, Wire.wrap(revision(1, LoneAgent.MISSION + "robots: 1")));
    lone.receive(Topic.MISSION, Wire.wrap(revision(3, "sites: [")));
    lone.receive(
        Topic.MISSION, Wire.wrap(revision(4, LoneAgent.MISSION.replace("bench", "other"))));
    assertThat(lone.agent.mission().robots()).isEqualTo(2);
    assertThat(lone.all(Output.Remember.class)).hasSize(1);
    assertThat(lone.alerts).containsExactly(Alert.ALERT_MISSION_MISMATCH);
  }

  @Test
  void holdsWhileTheCensusShowsOrdersThatItHasMissed() {
    LoneAgent lone = new LoneAgent(EAGER);
    lone.counts.put("C", 0);
    lone.countersFollow = Orders.newBuilder().setEpoch(2).build();
    lone.run(5);
    assertThat(moves(lone)).isEmpty();

    lone.receive(Topic.catchUp("B", "peer"), Wire.wrap(Control.newBuilder().setEpoch(2).build()));
    lone.run(1);
    assertThat(moves(lone)).containsExactly("C");
  }

  @Test
  void withAnOperatorKeyItTakesOnlySignedOrders() throws NoSuchAlgorithmException {
    KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    ByteString key = ByteString.copyFrom(keys.getPublic().getEncoded());
    LoneAgent lone =
        new LoneAgent(
            IDLE,
            new AgentSetup("me", 1, 1, RobotMemory.fresh("B", LoneAgent.MISSION, false), key, 9));
    Control pause = Control.newBuilder().setEpoch(1).setPaused(true).build();

    lone.receive(Topic.catchUp("B", "captured"), Wire.wrap(pause));
    assertThat(lone.agent.memory().control().getPaused()).isFalse();
    lone.receive(Topic.CONTROL, Wire.wrap(Signatures.sign("bench", pause, keys.getPrivate())));
    assertThat(lone.agent.memory().control().getPaused()).isTrue();
  }

  @Test
  void standsDownWhileAnOlderRobotHasItsId() {
    LoneAgent lone = new LoneAgent(IDLE);
    for (int second = 1; second <= 6; second++) {
      Presence duplicate =
          Presence.newBuilder().setBoot(99).setUptimeMs(60_000 + 1000L * second).build();
      lone.receive(Topic.presence("D", "me"), Wire.wrap(duplicate));
      lone.run(1);
    }
    assertThat(lone.alerts).containsExactly(Alert.ALERT_DUPLICATE_ID);
    assertThat(lone.agent.inService()).isFalse();

    lone.run(12);
    assertThat(lone.alerts).isEmpty();
    assertThat(lone.agent.inService()).isTrue();
  }

  private static Revision revision(long number, String text) {
    return Revision.newBuilder().setNumber(number).setText(text).build();
  }

  private static List<String> moves(LoneAgent lone) {
    return lone.all(Output.Go.class).stream().map(go -> go.move().to().name()).toList();
  }

  private static Presence lastPresence(LoneAgent lone) {
    return lone.sent(Topic.Kind.PRESENCE).stream().reduce((a, b) -> b).orElseThrow().getPresence();
  }
}
