package dev.roost.console.operate;

import dev.roost.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;

/** Reads PKCS#8 keys in PEM. */
public final class PrivateKeys {
  private PrivateKeys() {}

  public static PrivateKey read(Path file, String algorithm) {
    try {
      byte[] der =
          Base64.getMimeDecoder().decode(Files.readString(file).replaceAll("-----.*-----", ""));
      return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(der));
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new InputException("cannot read an " + algorithm + " private key from " + file, e);
    }
  }
}
