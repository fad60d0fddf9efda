package dev.roost.adapter.mqtt;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads passwords, certificates and keys. No message ever quotes what a file holds. */
public final class CredentialFiles {
  private static final int MAX_BYTES = 1 << 20;

  private CredentialFiles() {}

  /** The key in a PEM file's {@code PUBLIC KEY} block. */
  public static PublicKey publicKey(Path file, String algorithm) {
    byte[] encoded = blocks(file, "PUBLIC KEY", "").get(0);
    try {
      return KeyFactory.getInstance(algorithm).generatePublic(new X509EncodedKeySpec(encoded));
    } catch (GeneralSecurityException e) {
      throw new InputException(file + " does not hold an " + algorithm + " public key", e);
    }
  }

  /** The PKCS#8 key in a PEM file. */
  public static PrivateKey privateKey(Path file, String algorithm) {
    String hint = "; to convert another form, run: openssl pkey -in OLD -out NEW";
    byte[] encoded = blocks(file, "PRIVATE KEY", hint).get(0);
    try {
      return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(encoded));
    } catch (GeneralSecurityException e) {
      throw new InputException(
          file + " does not hold the " + algorithm + " key that is needed here", e);
    }
  }

  /** Every certificate in a PEM file; there is at least one. */
  public static List<Certificate> certificates(Path file) {
    List<Certificate> certificates = new ArrayList<>();
    try {
      CertificateFactory factory = CertificateFactory.getInstance("X.509");
      for (byte[] encoded : blocks(file, "CERTIFICATE", "")) {
        certificates.add(factory.generateCertificate(new ByteArrayInputStream(encoded)));
      }
    } catch (CertificateException e) {
      throw new InputException(file + " holds a damaged certificate; copy it again", e);
    }
    return certificates;
  }

  static String text(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(file + " is too large to be a password, certificate or key");
      }
      // Neither byte of a UTF-16 byte-order mark occurs in UTF-8.
      boolean utf16 = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
      return new String(bytes, utf16 ? UTF_16 : UTF_8).replaceFirst("^\uFEFF", "");
    } catch (NoSuchFileException e) {
      throw new InputException(file + " does not exist; check the path", e);
    } catch (AccessDeniedException e) {
      String user = System.getProperty("user.name");
      throw new InputException("user " + user + " may not read " + file + "; check its mode", e);
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private static List<byte[]> blocks(Path file, String label, String hint) {
    String begin = "-----BEGIN " + label + "-----";
    Matcher block = Pattern.compile(begin + "([^-]*)-----END").matcher(text(file));
    List<byte[]> blocks = new ArrayList<>();
    try {
      while (block.find()) {
        blocks.add(Base64.getMimeDecoder().decode(block.group(1)));
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(file + " is damaged; copy it again", e);
    }
    if (blocks.isEmpty()) {
      throw new InputException(file + " has no '" + begin + "' block" + hint);
    }
    return blocks;
  }
}
