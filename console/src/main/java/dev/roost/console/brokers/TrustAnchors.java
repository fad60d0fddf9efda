package dev.roost.console.brokers;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.roost.InputException;
import dev.roost.adapter.mqtt.CredentialFiles;
import dev.roost.adapter.mqtt.LoginFolder;
import dev.roost.console.brokers.Keytool.Identity;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.cert.Certificate;
import java.security.cert.CertificateEncodingException;
import java.util.Base64;
import java.util.List;

/**
 * What robots trust: the certificate authority and the operator's public key. Each is made once and
 * never replaced, since robots in the field hold copies.
 */
final class TrustAnchors {
  static final String OPERATOR_KEY = "operator.pub";

  private static final String CERTIFICATE = LoginFolder.AUTHORITY;
  private static final String KEY = "ca.key";
  private static final String ISSUED_FOR = "# Issued for ";

  private final ProvisionFolder folder;

  private TrustAnchors(ProvisionFolder folder) {
    this.folder = folder;
  }

  /** Loads it, after making what is missing. A new signing key goes to the operator's folder. */
  static TrustAnchors open(ProvisionFolder folder, ProvisionFolder operator) {
    if (!folder.has(CERTIFICATE)) {
      Identity root = new Keytool().authority();
      folder.writeSecret(KEY, pem("PRIVATE KEY", root.key()));
      folder.write(CERTIFICATE, pem(root.certificate()));
    }
    if (!folder.has(OPERATOR_KEY)) {
      KeyPair pair = newSigningKey();
      operator.writeSecret(LoginFolder.SIGNING_KEY, pem("PRIVATE KEY", pair.getPrivate()));
      folder.write(OPERATOR_KEY, pem("PUBLIC KEY", pair.getPublic()));
    }
    return new TrustAnchors(folder);
  }

  void copyCertificateTo(ProvisionFolder other) {
    other.write(CERTIFICATE, folder.read(CERTIFICATE));
  }

  void copyOperatorKeyTo(ProvisionFolder other) {
    other.write(OPERATOR_KEY, folder.read(OPERATOR_KEY));
  }

  /**
   * Gives a zone's brokers one certificate for all their hosts. It is issued only if the hosts have
   * changed, so that the authority's key may be kept offline.
   */
  void certify(List<ProvisionFolder> brokers, List<String> hosts) {
    ProvisionFolder broker = brokers.get(0);
    String label = ISSUED_FOR + String.join(", ", hosts) + "\n";
    boolean current =
        broker.has("broker.key")
            && broker.has("broker.crt")
            && broker.read("broker.crt").startsWith(label)
            && broker.has(CERTIFICATE)
            && broker.read(CERTIFICATE).equals(folder.read(CERTIFICATE));
    if (!current) {
      Identity server = new Keytool().server(hosts, root());
      broker.writeSecret("broker.key", pem("PRIVATE KEY", server.key()));
      broker.write("broker.crt", label + pem(server.certificate()));
      copyCertificateTo(broker);
    }
    for (ProvisionFolder standby : brokers.subList(1, brokers.size())) {
      standby.writeSecret("broker.key", broker.read("broker.key"));
      standby.write("broker.crt", broker.read("broker.crt"));
      copyCertificateTo(standby);
    }
  }

  private Identity root() {
    if (!folder.has(KEY)) {
      throw new InputException(
          "a broker needs a new certificate, and " + folder.path(KEY) + " is missing; put it back");
    }
    return new Identity(
        CredentialFiles.certificates(folder.path(CERTIFICATE)).get(0),
        CredentialFiles.privateKey(folder.path(KEY), "EC"));
  }

  private static KeyPair newSigningKey() {
    try {
      return KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime lacks Ed25519", e);
    }
  }

  private static String pem(Certificate certificate) {
    try {
      return pem("CERTIFICATE", certificate.getEncoded());
    } catch (CertificateEncodingException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String pem(String label, Key key) {
    return pem(label, key.getEncoded());
  }

  private static String pem(String label, byte[] der) {
    String body = Base64.getMimeEncoder(64, "\n".getBytes(US_ASCII)).encodeToString(der);
    return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
  }
}
