package dev.roost.adapter.mqtt;

import dev.roost.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.cert.Certificate;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Sets TLS up from PEM files. */
final class Tls {
  private static final char[] NO_PASSWORD = {};

  private Tls() {}

  static SSLSocketFactory sockets(
      @Nullable Path authority, @Nullable Path certificate, @Nullable Path key) {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(
          certificate == null || key == null ? null : identity(certificate, key),
          authority == null ? null : trust(authority),
          null);
      return context.getSocketFactory();
    } catch (GeneralSecurityException | IOException e) {
      throw new InputException("cannot set TLS up with these files: " + e.getMessage(), e);
    }
  }

  private static TrustManager[] trust(Path authority) throws GeneralSecurityException, IOException {
    KeyStore store = emptyStore();
    for (Certificate certificate : CredentialFiles.certificates(authority)) {
      store.setCertificateEntry("authority-" + store.size(), certificate);
    }
    TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
    factory.init(store);
    return factory.getTrustManagers();
  }

  private static KeyManager[] identity(Path certificateFile, Path keyFile)
      throws GeneralSecurityException, IOException {
    List<Certificate> chain = CredentialFiles.certificates(certificateFile);
    PublicKey publicKey = chain.get(0).getPublicKey();
    PrivateKey key = CredentialFiles.privateKey(keyFile, publicKey.getAlgorithm());
    if (!arePair(key, publicKey)) {
      throw new InputException(
          keyFile + " is not the key of " + certificateFile + "; use the pair made together");
    }
    KeyStore store = emptyStore();
    store.setKeyEntry("client", key, NO_PASSWORD, chain.toArray(Certificate[]::new));
    KeyManagerFactory factory =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    factory.init(store, NO_PASSWORD);
    return factory.getKeyManagers();
  }

  /** A broker reports a mismatched pair only as a failed handshake, which helps nobody. */
  private static boolean arePair(PrivateKey key, PublicKey publicKey)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            switch (key.getAlgorithm()) {
              case "RSA" -> "SHA256withRSA";
              case "EC" -> "SHA256withECDSA";
              default -> key.getAlgorithm();
            });
    signature.initSign(key);
    byte[] signed = signature.sign();
    signature.initVerify(publicKey);
    try {
      return signature.verify(signed);
    } catch (SignatureException otherKeySize) {
      return false;
    }
  }

  /** The store never leaves memory, and PKCS12 would spend a slow key derivation on it. */
  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    return store;
  }
}
