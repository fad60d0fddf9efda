package dev.roost.core.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import dev.roost.InputException;
import dev.roost.proto.Control;
import dev.roost.proto.Revision;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;

/**
 * The operator's signature on revisions and controls. Robots pass both on to each other, so a
 * broker's access list alone cannot keep a captured robot from inventing one.
 */
public final class Signatures {
  private static final String ALGORITHM = "Ed25519";

  private Signatures() {}

  public static Revision sign(String swarm, Revision revision, PrivateKey key) {
    return revision.toBuilder().setSignature(signText(signedText(swarm, revision), key)).build();
  }

  public static Control sign(String swarm, Control control, PrivateKey key) {
    return control.toBuilder().setSignature(signText(signedText(swarm, control), key)).build();
  }

  /** Whether the holder of this X.509-encoded public key signed the revision. */
  public static boolean verify(String swarm, Revision revision, ByteString publicKey) {
    return verifyText(signedText(swarm, revision), revision.getSignature(), publicKey);
  }

  /** Whether the holder of this X.509-encoded public key signed the control. */
  public static boolean verify(String swarm, Control control, ByteString publicKey) {
    return verifyText(signedText(swarm, control), control.getSignature(), publicKey);
  }

  private static String signedText(String swarm, Revision revision) {
    String topic = new TopicNames(swarm).name(Topic.MISSION);
    return topic + "\n" + revision.getNumber() + "\n" + revision.getText();
  }

  private static String signedText(String swarm, Control control) {
    String topic = new TopicNames(swarm).name(Topic.CONTROL);
    return topic + "\n" + control.getEpoch() + "\n" + control.getPaused();
  }

  private static ByteString signText(String text, PrivateKey key) {
    try {
      Signature signer = Signature.getInstance(ALGORITHM);
      signer.initSign(key);
      signer.update(text.getBytes(UTF_8));
      return ByteString.copyFrom(signer.sign());
    } catch (GeneralSecurityException e) {
      throw new InputException("the operator's key is not an " + ALGORITHM + " private key", e);
    }
  }

  private static boolean verifyText(String text, ByteString signature, ByteString publicKey) {
    try {
      Signature verifier = Signature.getInstance(ALGORITHM);
      verifier.initVerify(
          KeyFactory.getInstance(ALGORITHM)
              .generatePublic(new X509EncodedKeySpec(publicKey.toByteArray())));
      verifier.update(text.getBytes(UTF_8));
      return verifier.verify(signature.toByteArray());
    } catch (GeneralSecurityException malformed) {
      return false;
    }
  }
}
