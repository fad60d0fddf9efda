package dev.roost.adapter.mqtt;

import dev.roost.InputException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options of any command that logs in to a broker. A password has none, since every user of a
 * machine can read its command lines.
 */
public final class CredentialOptions {
  private static final String PASSWORD_VARIABLE = "ROOST_PASSWORD";

  @Option(
      names = "--username",
      paramLabel = "NAME",
      defaultValue = "${env:ROOST_USERNAME}",
      description = "The user name at the broker (or ROOST_USERNAME).")
  private @Nullable String username;

  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      defaultValue = "${env:ROOST_PASSWORD_FILE}",
      description = "Holds the password (or ROOST_PASSWORD_FILE; or ROOST_PASSWORD itself).")
  private @Nullable Path passwordFile;

  @Option(
      names = "--ca-file",
      paramLabel = "FILE",
      defaultValue = "${env:ROOST_CA_FILE}",
      description = "The authority behind the broker's certificate, in PEM (or ROOST_CA_FILE).")
  private @Nullable Path authorityFile;

  @Option(
      names = "--cert-file",
      paramLabel = "FILE",
      defaultValue = "${env:ROOST_CERT_FILE}",
      description = "This client's certificate, in PEM (or ROOST_CERT_FILE).")
  private @Nullable Path certificateFile;

  @Option(
      names = "--key-file",
      paramLabel = "FILE",
      defaultValue = "${env:ROOST_KEY_FILE}",
      description = "That certificate's private key, in PEM (or ROOST_KEY_FILE).")
  private @Nullable Path keyFile;

  /** Reads the files that the options name. A password file wins over {@code ROOST_PASSWORD}. */
  public Credentials load() {
    Credentials.Builder access = Credentials.builder();
    Optional.ofNullable(username).ifPresent(access::username);
    Optional.ofNullable(System.getenv(PASSWORD_VARIABLE))
        .filter(password -> !password.isEmpty())
        .ifPresent(access::password);
    Optional.ofNullable(passwordFile).ifPresent(access::passwordFile);
    Optional.ofNullable(authorityFile).ifPresent(access::authority);
    if (certificateFile != null && keyFile != null) {
      access.certificate(certificateFile, keyFile);
    } else if (certificateFile != null || keyFile != null) {
      throw new InputException("a certificate needs its key; give both --cert-file and --key-file");
    }
    return access.build();
  }
}
