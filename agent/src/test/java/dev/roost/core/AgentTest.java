package dev.roost.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.DriveEvent.Condition;
import dev.roost.law.Law;
import dev.roost.proto.Alert;
import dev.roost.proto.Control;
import dev.roost.proto.Orders;
import dev.roost.proto.Presence;
import dev.roost.proto.Revision;
import dev.roost.wire.Signatures;
import dev.roost.wire.Topic;
import dev.roost.wire.Wire;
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
    Bench bench = new Bench(EAGER);
    bench.run(20);
    assertThat(moves(bench)).isEmpty();

    bench.counts.put("C", 0);
    bench.run(20);
    assertThat(moves(bench)).containsExactly("C");
    assertThat(lastPresence(bench).getSite()).isEqualTo("C");
    assertThat(lastPresence(bench).getOrigin()).isEqualTo("B");
  }

  @Test
  void aRateThatReadsAnUnknownNeighbourIsZero() {
    Bench bench = new Bench((edge, view) -> 50 + view.share(0));
    bench.counts.put("C", 0);
    bench.run(20);
    assertThat(moves(bench)).isEmpty();
  }

  static Stream<Law> faultyLaws() {
    return Stream.of((edge, view) -> Double.NaN, (edge, view) -> -1, (edge, view) -> view.share(3));
  }

  @ParameterizedTest
  @MethodSource("faultyLaws")
  void aFaultyOrFarSightedLawHoldsTheRobotAndRaisesOneAlert(Law law) {
    Bench bench = new Bench(law);
    bench.counts.put("C", 0);
    bench.run(10);
    assertThat(moves(bench)).isEmpty();
    assertThat(bench.all(Output.Alerted.class))
        .extracting(Output.Alerted::alert)
        .containsExactly(Alert.ALERT_LAW_FAULT);
  }

  @Test
  void distrustsItsInboxAfterAFreezeUntilANewEchoComes() {
    Bench bench = new Bench(EAGER);
    bench.run(3);
    bench.freeze(30);
    bench.echoes = false;
    bench.counts.put("C", 0);
    bench.run(10);
    assertThat(moves(bench)).isEmpty();
    assertThat(bench.alerts).containsExactly(Alert.ALERT_UNHEARD);

    bench.echoes = true;
    bench.run(3);
    assertThat(moves(bench)).containsExactly("C");
    assertThat(bench.alerts).isEmpty();
  }

  @Test
  void neverCompletesACensusWhoseEchoItDoesNotHear() {
    Bench bench = new Bench(IDLE);
    bench.counts.clear();
    bench.run(30);
    assertThat(bench.sent(Topic.Kind.CENSUS))
        .isNotEmpty()
        .allMatch(message -> message.getCensus().getRollCall());
  }

  @Test
  void cancelsAMoveThatTimesOutButBelievesALateArrival() {
    Bench bench = new Bench(EAGER);
    bench.counts.put("C", 0);
    bench.run(1);
    bench.counts.remove("C");
    bench.run(125);
    assertThat(bench.all(Output.Cancel.class)).hasSize(1);
    assertThat(bench.agent.site()).isEqualTo("B");

    bench.give(new Input.Drove(new DriveEvent.Arrived(1)));
    assertThat(bench.agent.memory().site()).isEqualTo("C");
  }

  @Test
  void leavesServiceAfterThreeFailuresAndTriesAgainLater() {
    Bench bench = new Bench(EAGER);
    bench.counts.put("C", 0);
    for (int move = 1; move <= 3; move++) {
      bench.run(4);
      bench.give(new Input.Drove(new DriveEvent.Failed(move, "blocked")));
    }
    bench.run(55);
    assertThat(moves(bench)).hasSize(3);
    assertThat(lastPresence(bench).getOutOfService()).isTrue();
    assertThat(lastPresence(bench).getAlertsList()).containsExactly(Alert.ALERT_DRIVE_FAULT);

    bench.run(10);
    assertThat(moves(bench)).hasSize(4);
  }

  @Test
  void aLowBatteryOrAnUnknownSiteTakesItOutOfService() {
    Bench bench = new Bench(IDLE);
    bench.give(new Input.Drove(new DriveEvent.Health(Condition.LOW_BATTERY, "9%")));
    assertThat(lastPresence(bench).getOutOfService()).isTrue();
    bench.give(new Input.Drove(new DriveEvent.Health(Condition.READY, "")));
    assertThat(lastPresence(bench).getOutOfService()).isFalse();

    bench.give(new Input.Drove(new DriveEvent.Located("the car park")));
    bench.run(10);
    assertThat(lastPresence(bench).getOutOfService()).isTrue();
    assertThat(bench.alerts).containsExactly(Alert.ALERT_OFF_MAP);
    bench.give(new Input.Drove(new DriveEvent.Located("D")));
    assertThat(lastPresence(bench).getSite()).isEqualTo("D");
    assertThat(bench.alerts).isEmpty();
  }

  @Test
  void anOldOrUnusableRevisionNeverWins() {
    Bench bench = new Bench(IDLE);
    bench.receive(Topic.MISSION, Wire.wrap(revision(2, Bench.MISSION + "robots: 2")));
    bench.receive(Topic.MISSION, Wire.wrap(revision(1, Bench.MISSION + "robots: 1")));
    bench.receive(Topic.MISSION, Wire.wrap(revision(3, "sites: [")));
    bench.receive(Topic.MISSION, Wire.wrap(revision(4, Bench.MISSION.replace("bench", "other"))));
    assertThat(bench.agent.mission().robots()).isEqualTo(2);
    assertThat(bench.all(Output.Remember.class)).hasSize(1);
    assertThat(bench.alerts).containsExactly(Alert.ALERT_MISSION_MISMATCH);
  }

  @Test
  void holdsWhileTheCensusShowsOrdersThatItHasMissed() {
    Bench bench = new Bench(EAGER);
    bench.counts.put("C", 0);
    bench.countersFollow = Orders.newBuilder().setEpoch(2).build();
    bench.run(5);
    assertThat(moves(bench)).isEmpty();

    bench.receive(Topic.catchUp("B", "peer"), Wire.wrap(Control.newBuilder().setEpoch(2).build()));
    bench.run(1);
    assertThat(moves(bench)).containsExactly("C");
  }

  @Test
  void withAnOperatorKeyItTakesOnlySignedOrders() throws NoSuchAlgorithmException {
    KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    ByteString key = ByteString.copyFrom(keys.getPublic().getEncoded());
    Bench bench =
        new Bench(
            IDLE, new AgentSetup("me", 1, 1, Memory.fresh("B", Bench.MISSION, false), key, 9));
    Control pause = Control.newBuilder().setEpoch(1).setPaused(true).build();

    bench.receive(Topic.catchUp("B", "captured"), Wire.wrap(pause));
    assertThat(bench.agent.memory().control().getPaused()).isFalse();
    bench.receive(Topic.CONTROL, Wire.wrap(Signatures.sign("bench", pause, keys.getPrivate())));
    assertThat(bench.agent.memory().control().getPaused()).isTrue();
  }

  @Test
  void standsDownWhileAnOlderRobotHasItsId() {
    Bench bench = new Bench(IDLE);
    for (int second = 1; second <= 6; second++) {
      Presence twin =
          Presence.newBuilder().setBoot(99).setUptimeMs(60_000 + 1000L * second).build();
      bench.receive(Topic.presence("D", "me"), Wire.wrap(twin));
      bench.run(1);
    }
    assertThat(bench.alerts).containsExactly(Alert.ALERT_DUPLICATE_ID);
    assertThat(bench.agent.inService()).isFalse();

    bench.run(12);
    assertThat(bench.alerts).isEmpty();
    assertThat(bench.agent.inService()).isTrue();
  }

  private static Revision revision(long number, String text) {
    return Revision.newBuilder().setNumber(number).setText(text).build();
  }

  private static List<String> moves(Bench bench) {
    return bench.all(Output.Go.class).stream().map(go -> go.move().to().name()).toList();
  }

  private static Presence lastPresence(Bench bench) {
    return bench.sent(Topic.Kind.PRESENCE).stream().reduce((a, b) -> b).orElseThrow().getPresence();
  }
}
