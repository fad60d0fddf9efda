package dev.roost.adapter.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/**
 * How a client proves who it is, and whom it trusts. Its files are read again for each connection,
 * so that they can be replaced. Thread-safe; clients may share one.
 */
public final class Credentials {
  public static final Credentials ANONYMOUS = builder().build();

  private static final int MAX_FIELD_BYTES = 0xFFFF;

  private final @Nullable String username;
  private final @Nullable Supplier<String> password;
  private final @Nullable Supplier<SSLSocketFactory> tls;

  private Credentials(Builder builder) {
    username = builder.username;
    password = builder.password;
    if (password != null && username == null) {
      throw new InputException("a password needs a user name; add --username or ROOST_USERNAME");
    }
    if (username != null) {
      checkName(username);
    }
    Path authority = builder.authority;
    Path certificate = builder.certificate;
    Path key = builder.key;
    List<Path> files = Stream.of(authority, certificate, key).filter(Objects::nonNull).toList();
    tls =
        files.isEmpty()
            ? null
            : new FileBacked<>(files, () -> Tls.sockets(authority, certificate, key));
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Refuses a broker without TLS if there are TLS files, since its user expects to be secure. */
  public void check(BrokerAddress broker) {
    if (tls != null && !broker.tls()) {
      throw new InputException(
          "certificates are given, but "
              + broker
              + " does not use TLS; write "
              + broker.scheme(true)
              + " and the broker's TLS port, or leave them out");
    }
  }

  public Optional<String> username() {
    return Optional.ofNullable(username);
  }

  SSLSocketFactory tlsSockets() {
    return tls != null ? tls.get() : (SSLSocketFactory) SSLSocketFactory.getDefault();
  }

  /** The user name and the password in UTF-8, as far as there are any. */
  List<byte[]> login() {
    if (username == null) {
      return List.of();
    }
    byte[] name = encode("user name", username);
    return password == null ? List.of(name) : List.of(name, encode("password", password.get()));
  }

  private static void checkName(String username) {
    encode("user name", username);
    OptionalInt control = username.chars().filter(Character::isISOControl).findFirst();
    if (control.isPresent()) {
      throw new InputException(
          "the user name holds the control character U+%04X, which brokers refuse; retype it"
              .formatted(control.getAsInt()));
    }
  }

  private static byte[] encode(String what, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    if (bytes.length > MAX_FIELD_BYTES) {
      throw new InputException(
          "the %s is longer than MQTT's limit of %s bytes; shorten it"
              .formatted(what, MAX_FIELD_BYTES));
    }
    return bytes;
  }

  /** Every setting is optional. */
  public static final class Builder {
    private @Nullable String username;
    private @Nullable Supplier<String> password;
    private @Nullable Path authority;
    private @Nullable Path certificate;
    private @Nullable Path key;

    private Builder() {}

    public Builder username(String username) {
      this.username = username;
      return this;
    }

    public Builder password(String password) {
      this.password = () -> password;
      return this;
    }

    /** Takes the file's one line as the password. */
    public Builder passwordFile(Path file) {
      password = new FileBacked<>(List.of(file), () -> readPassword(file));
      return this;
    }

    private static String readPassword(Path file) {
      String line = CredentialFiles.text(file).replaceFirst("[\r\n]+\\z", "");
      if (line.lines().count() != 1) {
        throw new InputException(file + " must hold one line: the password");
      }
      return line;
    }

    /** Trusts only the certificates in this PEM file, in place of the system's. */
    public Builder authority(Path file) {
      authority = file;
      return this;
    }

    /** Shows the broker this certificate. Both files are PEM, and may be the same one. */
    public Builder certificate(Path certificateFile, Path keyFile) {
      certificate = certificateFile;
      key = keyFile;
      return this;
    }

    public Credentials build() {
      return new Credentials(this);
    }
  }
}
