package dev.roost.console.brokers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A user name and its password. */
record Login(String user, String password) {
  private static final SecureRandom RANDOM = new SecureRandom();

  /** Mosquitto's default. Few are enough, as the passwords are random and cannot be guessed. */
  private static final int ITERATIONS = 101;

  static Login create(String user) {
    return new Login(user, HexFormat.of().formatHex(randomBytes(20)));
  }

  /** This login's line in a Mosquitto password file. */
  String hashed() {
    byte[] salt = randomBytes(12);
    Base64.Encoder base64 = Base64.getEncoder();
    return "%s:$7$%d$%s$%s"
        .formatted(
            user, ITERATIONS, base64.encodeToString(salt), base64.encodeToString(derive(salt)));
  }

  /** A client id that others cannot guess, and so cannot take over. */
  String clientId() {
    return user + "-" + HexFormat.of().formatHex(derive("client id".getBytes(UTF_8)), 0, 8);
  }

  @Override
  public String toString() {
    return user;
  }

  private byte[] derive(byte[] salt) {
    try {
      return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
          .generateSecret(new PBEKeySpec(password.toCharArray(), salt, ITERATIONS, 512))
          .getEncoded();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime lacks PBKDF2", e);
    }
  }

  private static byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }
}
