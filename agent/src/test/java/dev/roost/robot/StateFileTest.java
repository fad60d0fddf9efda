package dev.roost.robot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.step.RobotMemory;
import dev.roost.proto.Control;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import dev.roost.proto.Revision;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateFileTest {
  private static final SavedState STATE =
      new SavedState(
          "depot",
          "A",
          new RobotMemory(
              "Halle Süd",
              Revision.newBuilder().setNumber(7).setText("name: depot\n").build(),
              Control.newBuilder().setEpoch(3).setPaused(true).build()));

  @TempDir private Path directory;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void readsAndWritesFormatOne() throws IOException {
    assertThat(read(fixture("version-1.state"))).contains(STATE);
    assertThat(STATE.encode()).isEqualTo(fixture("version-1.state"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void everyCutAndEveryChangedByteIsNoticedAndKeptAside() throws IOException {
    byte[] whole = STATE.encode();
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 0x10;
      assertThat(read(changed)).isEmpty();
      assertThat(read(Arrays.copyOf(whole, at))).isEmpty();
    }
    assertThat(warnings).hasSize(2 * whole.length).allMatch(text -> text.contains("is damaged"));
    assertThat(directory.toFile().list()).hasSize(2 * whole.length).doesNotContain("r1.state");
  }

  @Test
  void keepsTheLedger() throws IOException {
    Ledger ledger =
        Ledger.newBuilder()
            .setVersion(LedgerVersion.newBuilder().setFounder(7))
            .addHoldings(Holding.newBuilder().setRobot("r2").addWay("door"))
            .build();
    RobotMemory plain = STATE.memory();
    SavedState state =
        new SavedState(
            "depot", "A", new RobotMemory(plain.site(), plain.revision(), plain.control(), ledger));

    assertThat(read(state.encode())).contains(state);
  }

  @Test
  void newerFormatIsKeptAside() throws IOException {
    assertThat(read(fixture("version-99.state"))).isEmpty();
    assertThat(warnings).singleElement().asString().contains("newer Roost", "r1.state.unusable");
    assertThat(directory.resolve("r1.state.unusable"))
        .hasBinaryContent(fixture("version-99.state"));
  }

  @Test
  void writeThatWasCutShortLeavesTheOldState() throws IOException {
    StateFile file = new StateFile(directory, "r1");
    file.write(STATE);
    Files.write(directory.resolve("r1.state.new"), new byte[3]);
    assertThat(file.read(warnings::add)).contains(STATE);
  }

  @Test
  void idStaysInsideTheDirectory() throws IOException {
    new StateFile(directory, "../a b").write(STATE);
    assertThat(directory.toFile().list()).containsExactly("..%2Fa%20b.state");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ж", "倉"})
  void longIdsThatDifferOnlyAtTheEndEachKeepAState(String letter) throws IOException {
    SavedState other = new SavedState("other", "B", STATE.memory());
    new StateFile(directory, letter.repeat(63) + "1").write(STATE);
    new StateFile(directory, letter.repeat(63) + "2").write(other);
    assertThat(new StateFile(directory, letter.repeat(63) + "1").read(warnings::add))
        .contains(STATE);
    assertThat(new StateFile(directory, letter.repeat(63) + "2").read(warnings::add))
        .contains(other);
  }

  /**
   * Releases 0.1 and 0.2 could save under a name of up to 251 bytes, which left room for ".new".
   */
  @Test
  void longestNameOfEarlierReleasesStillOpensAndCanBeKeptAside() throws IOException {
    Path old = directory.resolve("%D0%B6".repeat(40) + "12345.state");
    Files.write(old, fixture("version-1.state"));
    StateFile file = new StateFile(directory, "ж".repeat(40) + "12345");
    assertThat(file.read(warnings::add)).contains(STATE);
    file.write(STATE);
    assertThat(directory.toFile().listFiles()).containsExactly(old.toFile());

    Files.write(old, fixture("version-99.state"));
    assertThat(file.read(warnings::add)).isEmpty();
    assertThat(warnings).singleElement().asString().contains("it is kept as");
  }

  private Optional<SavedState> read(byte[] bytes) throws IOException {
    Files.write(directory.resolve("r1.state"), bytes);
    return new StateFile(directory, "r1").read(warnings::add);
  }

  private static byte[] fixture(String name) throws IOException {
    try (InputStream in = StateFileTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }
}
