package dev.roost.adapter.mqtt;

import dev.roost.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.jspecify.annotations.Nullable;

/**
 * How a client proves who it is, and whom it trusts. Its files are read again for each connection,
 * so that they can be replaced. Thread-safe; clients may share one.
 */
public final class Credentials {
  public static final Credentials ANONYMOUS = builder().build();

  private final @Nullable String username;
  private final @Nullable Supplier<String> password;
  private final @Nullable Supplier<SSLSocketFactory> tls;

  private Credentials(Builder builder) {
    username = builder.username;
    password = builder.password;
    if (password != null && username == null) {
      throw new InputException("a password needs a user name; add --username or ROOST_USERNAME");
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

  void applyTo(MqttConnectOptions options) {
    options.setUserName(username);
    if (password != null) {
      options.setPassword(password.get().toCharArray());
    }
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
