package dev.roost.console.operate;

import dev.roost.InputException;
import dev.roost.mqtt.Access;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The operator's or the observer's folder, as {@code roost provision} writes it. */
public record LoginFolder(Path path) {
  public static final String USERNAME = "username";
  public static final String PASSWORD = "password";
  public static final String AUTHORITY = "ca.crt";
  public static final String SIGNING_KEY = "signing.key";

  public Access access() {
    try {
      return Access.builder()
          .username(Files.readString(path.resolve(USERNAME)).strip())
          .passwordFile(path.resolve(PASSWORD))
          .authority(path.resolve(AUTHORITY))
          .build();
    } catch (IOException e) {
      throw new InputException(
          "cannot read "
              + path.resolve(USERNAME)
              + "; --login takes the 'operator' or 'observer' folder that 'roost provision' wrote",
          e);
    }
  }

  /** An observer has none. */
  Optional<Path> signingKey() {
    return Optional.of(path.resolve(SIGNING_KEY)).filter(Files::exists);
  }
}
