package dev.roost.robot;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.roost.core.Memory;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Control;
import dev.roost.proto.Revision;
import dev.roost.wire.Signatures;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecallTest {
  private static final String FILE = ProcessSwarm.mission(1, 0, 0);
  private static final Revision DEPLOYED =
      Revision.newBuilder().setNumber(4).setText(ProcessSwarm.mission(0, 0, 1)).build();
  private static final Control RELEASE = Control.newBuilder().setEpoch(2).build();
  private static final Memory AT_C = new Memory("C", DEPLOYED, RELEASE);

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
    assertThat(start("B", AT_C)).isEqualTo(new Memory("B", DEPLOYED, RELEASE));
  }

  @Test
  void settingsWinWhereNoOperatorHasSpoken() {
    assertThat(start("A", Memory.fresh("C", "an older file", false)))
        .isEqualTo(Memory.fresh("C", FILE, true));
  }

  @Test
  void anotherSwarmStartsAfresh() {
    Memory given = Memory.fresh("A", FILE, false);
    Recall recall = new Recall("test", given, operatorKey, RecallTest::tryOut, warnings::add);
    assertThat(recall.with(new SavedState("other", "A", AT_C))).isEqualTo(given);
    assertThat(warnings).singleElement().asString().contains("'other'");
  }

  @Test
  void unreadableRevisionYieldsToTheFile() {
    Revision unreadable = DEPLOYED.toBuilder().setText("sites: 3").build();
    assertThat(start("A", new Memory("C", unreadable, RELEASE)).revision().getText())
        .isEqualTo(FILE);
    assertThat(warnings).singleElement().asString().contains("revision 4");
  }

  @Test
  void operatorKeyKeepsOnlyWhatItHasSigned() throws GeneralSecurityException {
    KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    operatorKey = ByteString.copyFrom(keys.getPublic().getEncoded());
    Memory signed =
        new Memory(
            "C",
            Signatures.sign("test", DEPLOYED, keys.getPrivate()),
            Signatures.sign("test", RELEASE, keys.getPrivate()));
    assertThat(start("A", signed)).isEqualTo(signed);
    assertThat(start("A", AT_C)).isEqualTo(Memory.fresh("C", FILE, true));
    assertThat(warnings).hasSize(2);
  }

  private static void tryOut(Revision revision) {
    MissionReader.parse(revision.getText(), "mission", warning -> {});
  }

  /** Starts paused, after a run whose given site was A. */
  private Memory start(String givenSite, Memory remembered) {
    return new Recall(
            "test",
            Memory.fresh(givenSite, FILE, true),
            operatorKey,
            RecallTest::tryOut,
            warnings::add)
        .with(new SavedState("test", "A", remembered));
  }
}
