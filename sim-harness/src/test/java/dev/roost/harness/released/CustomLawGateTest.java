package dev.roost.harness.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import dev.roost.proto.Control;
import dev.roost.proto.Ledger;
import dev.roost.proto.Revision;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CustomLawGateTest {
  private static final AgentStart UNDER_AN_ABSENT_LAW =
      new AgentStart(
          "r1",
          1,
          1,
          "A",
          Revision.newBuilder()
              .setText("{sites: {A: {target: 1}}, law: {type: custom, name: absent}}")
              .build(),
          Control.getDefaultInstance(),
          Ledger.getDefaultInstance(),
          ByteString.EMPTY);

  static List<LoggedCore> cores() {
    return List.of(EarlierRelease.SECOND.core(), new TodaysCore("test"));
  }

  @ParameterizedTest
  @MethodSource("cores")
  void hearsOfALawThatIsNotInstalled(LoggedCore core) {
    List<String> missing = new ArrayList<>();
    CustomLawGate gate =
        new CustomLawGate() {
          @Override
          public void missing(String law, String reason) {
            missing.add(law);
          }
        };

    assertThatThrownBy(() -> core.behind(gate).start(UNDER_AN_ABSENT_LAW, 0))
        .hasMessageContaining("is not installed here");
    assertThat(missing).containsExactly("absent");
  }

  @ParameterizedTest
  @MethodSource("cores")
  void refusesALawInItsOwnWords(LoggedCore core) {
    CustomLawGate gate =
        new CustomLawGate() {
          @Override
          public Optional<String> refusal() {
            return Optional.of("as the log has it");
          }
        };

    assertThatThrownBy(() -> core.behind(gate).start(UNDER_AN_ABSENT_LAW, 0))
        .hasMessage("as the log has it");
  }
}
