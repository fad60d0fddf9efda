package dev.roost.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.RoostVersion;
import dev.roost.core.step.Output;
import dev.roost.core.wire.Topic;
import dev.roost.document.Documents;
import dev.roost.harness.agents.FleetOptions;
import dev.roost.harness.released.EarlierRelease;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Duty;
import dev.roost.proto.Envelope;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Robots of release 0.2 beside today's, under all the checkers. */
class SecondReleaseFleetTest {
  private static final Mission FLOOR =
      MissionReader.parse(
          """
          robots: 6
          sites:
            dock: {start: 1, target: 1, chargers: 2}
            hall: {waypoint: true, capacity: 1}
            A: {target: 3, capacity: 3}
            B: {target: 2, capacity: 3}
          links: [[dock, hall, 2], {from: hall, to: A, travel_time: 3, capacity: 1}, [hall, B, 2]]
          battery: {run_time: 400, charge_time: 20, reserve: 30%}
          """,
          "floor", warning -> {});

  private static final String FAULTS =
      """
      faults:
        - {at: 5, for: 5, type: restart, robots: 50%}
        - {at: 40, for: 20, type: recall, robots: all, site: A, to: dock}
        - {at: 90, for: 5, type: restart, robots: all}
        - {at: 130, for: 20, type: close, site: B}
        - {at: 180, for: 20, type: dead_spot, site: A}
        - {at: 240, for: 10, type: restart, robots: 50%}
      """;

  @ParameterizedTest
  @ValueSource(strings = {"", "console: 0.2"})
  void shareADoorAndChargersUnderEitherConsole(String console) {
    Set<String> seen = new HashSet<>();
    for (long seed = 1; seed <= 3; seed++) {
      String stress =
          "stress: {seed: %s, theme: bodies, loss: 0.05, signed: true, releases: {0.2: 0.5}, %s}\n"
              .formatted(seed, console);
      Witness witness = watch(TrialScenario.read(Documents.parse(stress + FAULTS, "test"), FLOOR));
      seen.addAll(witness.deeds);
    }

    for (String version : List.of("0.2.0", RoostVersion.TEXT)) {
      assertThat(seen)
          .contains(
              version + " keeps the ledger",
              version + " enters A",
              version + " " + Duty.DUTY_CHARGING,
              version + " " + Duty.DUTY_RECALLED);
    }
  }

  @Test
  void stressDrawsSuchFleetsOnEveryKindOfFloor() {
    List<Trial> mixed =
        LongStream.rangeClosed(1, 200)
            .mapToObj(Trial::draw)
            .filter(trial -> trial.fleet().shares().containsKey(EarlierRelease.SECOND))
            .toList();

    assertThat(mixed).extracting(Trial::theme).contains(RandomFaults.Theme.values());
    assertThat(mixed)
        .anyMatch(trial -> trial.mission().battery().isPresent())
        .anyMatch(trial -> trial.fleet().hasFirstRelease())
        .anyMatch(trial -> trial.fleet().console().isEmpty())
        .anyMatch(trial -> trial.fleet().console().orElse(null) == EarlierRelease.SECOND);
  }

  static List<String> regressionsWithoutALedger() throws IOException {
    return Regressions.names().stream()
        .filter(name -> !Regressions.read(name).mission().needsLedger())
        .toList();
  }

  /** Today's agents hold more places than those of 0.2, so only runs without a ledger are alike. */
  @ParameterizedTest
  @MethodSource("regressionsWithoutALedger")
  void aSwarmSendsTheSameMessagesOnEitherCore(String regression) {
    Trial trial = Regressions.read(regression);

    List<Sent> todays = watch(withShareOfSecondRelease(trial, 0)).messages;
    List<Sent> released = watch(withShareOfSecondRelease(trial, 1)).messages;

    for (int i = 0; i < Math.min(todays.size(), released.size()); i++) {
      assertThat(todays.get(i)).isEqualTo(released.get(i));
    }
    assertThat(todays.size()).isPositive().isEqualTo(released.size());
  }

  private static Trial withShareOfSecondRelease(Trial trial, double share) {
    FleetOptions fleet =
        new FleetOptions(
            Map.of(EarlierRelease.SECOND, share), Optional.empty(), trial.fleet().signed(), false);
    return new Trial(
        trial.seed(), trial.mission(), fleet, trial.link(), trial.scenario(), trial.theme());
  }

  private static Witness watch(Trial trial) {
    Witness witness = new Witness();
    List<Checker> checkers = new ArrayList<>(Stress.checkers(trial));
    checkers.add(witness);
    assertThat(Stress.run(trial.model(), trial.seed(), checkers)).isEmpty();
    return witness;
  }

  private record Sent(double seconds, Topic topic, Envelope message) {}

  /** Notes the messages without their senders' versions, and what robots of each version do. */
  private static final class Witness implements Checker {
    final List<Sent> messages = new ArrayList<>();
    final Set<String> deeds = new HashSet<>();
    private final Map<String, String> versions = new HashMap<>();

    @Override
    public void published(double seconds, Topic topic, Envelope message) {
      Envelope.Builder plain = message.toBuilder();
      if (message.hasPresence()) {
        versions.put(topic.robot(), message.getPresence().getVersion());
        plain.getPresenceBuilder().clearVersion();
      } else if (message.hasClaim()) {
        note(topic.robot(), message.getClaim().getHolding().getDuty().toString());
      } else if (message.getLedger().getHoldingsCount() > 0) {
        note(topic.robot(), "keeps the ledger");
      }
      messages.add(new Sent(seconds, topic, plain.build()));
    }

    @Override
    public void decided(double seconds, String robot, String site, Output.Go go) {
      note(robot, "enters " + go.move().to().name());
    }

    private void note(String robot, String deed) {
      deeds.add(versions.get(robot) + " " + deed);
    }
  }
}
