package dev.roost.robot;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Signatures;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Control;
import dev.roost.proto.Ledger;
import dev.roost.proto.Revision;
import dev.roost.proto.SavedPart;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StartupMemoryTest {
  private static final String FILE = ProcessSwarm.mission(1, 0, 0);
  private static final Revision DEPLOYED =
      Revision.newBuilder().setNumber(4).setText(ProcessSwarm.mission(0, 0, 1)).build();
  private static final Control RELEASE = Control.newBuilder().setEpoch(2).build();
  private static final RobotMemory AT_C = new RobotMemory("C", DEPLOYED, RELEASE);

  private final List<String> warnings = new ArrayList<>();
  private ByteString operatorKey = ByteString.EMPTY;

  @Test
  void memoryWinsOverUnchangedSettings() {
    assertThat(start("A", AT_C)).isEqualTo(AT_C);
    assertThat(start("", AT_C)).isEqualTo(AT_C);
    assertThat(warnings).isEmpty();
  }

  @Test
  void changedSiteWinsOverMemory() {
    assertThat(start("B", AT_C)).isEqualTo(new RobotMemory("B", DEPLOYED, RELEASE));
  }

  @Test
  void aRobotThatIsPutDownForgetsItsWayButNotItsVote() {
    SavedPart vote = SavedPart.newBuilder().setDisk(7).setPromised(9).build();
    RobotMemory halted = atC(vote.toBuilder().addWay("C").addWay("B").setPutDownAt("A"));
    RobotMemory away = atC(vote.toBuilder().setAway(true));

    assertThat(start("A", halted)).isEqualTo(halted);
    assertThat(start("C", halted).ledger().getSavedBy()).isEqualTo(vote);
    assertThat(start("", away)).isEqualTo(away);
    assertThat(start("A", away).site()).isEqualTo("A");
    assertThat(start("A", away).ledger().getSavedBy()).isEqualTo(vote);
  }

  private static RobotMemory atC(SavedPart.Builder saved) {
    return new RobotMemory("C", DEPLOYED, RELEASE, Ledger.newBuilder().setSavedBy(saved).build());
  }

  @Test
  void settingsWinWhereNoOperatorHasSpoken() {
    assertThat(start("A", RobotMemory.fresh("C", "an older file", false)))
        .isEqualTo(RobotMemory.fresh("C", FILE, true));
  }

  @Test
  void anotherSwarmStartsAfresh() {
    RobotMemory given = RobotMemory.fresh("A", FILE, false);
    StartupMemory recall =
        new StartupMemory("test", given, operatorKey, StartupMemoryTest::tryOut, warnings::add);
    assertThat(recall.with(new SavedState("other", "A", AT_C))).isEqualTo(given);
    assertThat(warnings).singleElement().asString().contains("'other'");
  }

  @Test
  void unreadableRevisionYieldsToTheFile() {
    Revision unreadable = DEPLOYED.toBuilder().setText("sites: 3").build();
    assertThat(start("A", new RobotMemory("C", unreadable, RELEASE)).revision().getText())
        .isEqualTo(FILE);
    assertThat(warnings).singleElement().asString().contains("revision 4");
  }

  @Test
  void operatorKeyKeepsOnlyWhatItHasSigned() throws GeneralSecurityException {
    KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    operatorKey = ByteString.copyFrom(keys.getPublic().getEncoded());
    RobotMemory signed =
        new RobotMemory(
            "C",
            Signatures.sign("test", DEPLOYED, keys.getPrivate()),
            Signatures.sign("test", RELEASE, keys.getPrivate()));
    assertThat(start("A", signed)).isEqualTo(signed);
    assertThat(start("A", AT_C)).isEqualTo(RobotMemory.fresh("C", FILE, true));
    assertThat(warnings).hasSize(2);
  }

  private static void tryOut(Revision revision) {
    MissionReader.parse(revision.getText(), "mission", warning -> {});
  }

  /** Starts paused, after a run whose given site was A. */
  private RobotMemory start(String givenSite, RobotMemory remembered) {
    return new StartupMemory(
            "test",
            RobotMemory.fresh(givenSite, FILE, true),
            operatorKey,
            StartupMemoryTest::tryOut,
            warnings::add)
        .with(new SavedState("test", "A", remembered));
  }
}
