package dev.roost.adapter.mqtt;

import dev.roost.InputException;
import dev.roost.document.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The operator's or the observer's folder, as {@code roost provision} writes it. */
public record LoginFolder(Path path) {
  public static final String USERNAME = "username";
  public static final String PASSWORD = "password";
  public static final String AUTHORITY = "ca.crt";
  public static final String SIGNING_KEY = "signing.key";

  public static final String BROKERS = "brokers";

  /** To name one broker is to name its stand-bys, or an order would be lost with that broker. */
  public List<BrokerAddress> withStandbys(List<BrokerAddress> given) {
    List<BrokerAddress> provisioned = brokers();
    return provisioned.containsAll(given) ? provisioned : given;
  }

  /** Empty for a mission with zones, and in a folder from release 0.1. */
  private List<BrokerAddress> brokers() {
    Path file = path.resolve(BROKERS);
    return Files.exists(file)
        ? BrokerAddress.parseAll(
            TextFiles.read(file, warning -> {}).lines().filter(line -> !line.isBlank()).toList())
        : List.of();
  }

  public Credentials access() {
    if (!Files.exists(path.resolve(USERNAME))) {
      throw new InputException(
          path
              + " holds no login; give the 'operator' or 'observer' folder from 'roost provision'");
    }
    return Credentials.builder()
        .username(TextFiles.read(path.resolve(USERNAME), warning -> {}).strip())
        .passwordFile(path.resolve(PASSWORD))
        .authority(path.resolve(AUTHORITY))
        .build();
  }

  /** An observer has none. */
  public Optional<Path> signingKey() {
    return Optional.of(path.resolve(SIGNING_KEY)).filter(Files::exists);
  }
}
