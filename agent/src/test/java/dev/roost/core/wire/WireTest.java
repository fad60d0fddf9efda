package dev.roost.core.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.roost.proto.Census;
import dev.roost.proto.Control;
import dev.roost.proto.Envelope;
import dev.roost.proto.Relay;
import dev.roost.proto.Revision;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WireTest {
  private static final Topic CENSUS = Topic.census("A", "r1");
  private static final Census SOUND = Census.newBuilder().setVersion(3).setCount(7).build();

  @Test
  void readsBytesEncodedByHandAndToleratesAnUnknownField() {
    // protocol 1; census {version 3, count 7}; field 99 = 1
    byte[] payload = {0x08, 1, 0x1a, 4, 0x10, 3, 0x20, 7, (byte) 0x98, 0x06, 1};
    assertThat(Wire.decode(CENSUS, payload).map(Envelope::getCensus)).contains(SOUND);
  }

  @Test
  void dropsWhatCannotBeTrusted() {
    assertThat(Wire.decode(CENSUS, new byte[] {-1, -1, -1})).isEmpty();
    assertThat(decode(CENSUS, Wire.wrap(SOUND).toBuilder().setProtocol(2).build())).isEmpty();
    assertThat(decode(Topic.presence("A", "r1"), Wire.wrap(SOUND))).isEmpty();
    assertThat(decode(CENSUS, Wire.wrap(SOUND.toBuilder().setCount(-1).build()))).isEmpty();
    assertThat(
            decode(CENSUS, Wire.wrap(SOUND.toBuilder().setSuccessor("x".repeat(40_000)).build())))
        .isEmpty();
    assertThat(decode(Topic.relay("A", "r1"), Wire.wrap(Relay.newBuilder().addVersions(1).build())))
        .isEmpty();
  }

  @Test
  void aSignatureHoldsForOneSwarmAndOneOrder() throws NoSuchAlgorithmException {
    KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    ByteString key = ByteString.copyFrom(keys.getPublic().getEncoded());
    Revision revision =
        Signatures.sign("a", Revision.newBuilder().setNumber(2).build(), keys.getPrivate());
    Control pause =
        Signatures.sign("a", Control.newBuilder().setPaused(true).build(), keys.getPrivate());

    assertThat(Signatures.verify("a", revision, key)).isTrue();
    assertThat(Signatures.verify("a", pause, key)).isTrue();
    assertThat(Signatures.verify("b", revision, key)).isFalse();
    assertThat(Signatures.verify("a", revision.toBuilder().setNumber(3).build(), key)).isFalse();
    assertThat(Signatures.verify("a", pause.toBuilder().setPaused(false).build(), key)).isFalse();
    assertThat(Signatures.verify("a", pause.toBuilder().clearSignature().build(), key)).isFalse();
  }

  private static Optional<Envelope> decode(Topic topic, Envelope message) {
    return Wire.decode(topic, message.toByteArray());
  }
}
