package dev.roost.adapter.mqtt;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import picocli.CommandLine;

/** Against Mosquitto, with certificates from OpenSSL. */
@Execution(ExecutionMode.CONCURRENT)
class CredentialsTest {
  private static final int TLS = Ports.free();
  private static final int MUTUAL_TLS = Ports.free();
  private static final int WEB_TLS = Ports.free();
  private static final int PLAIN = Ports.free();
  private static final String WIDE_NAME = "搬送車（Ｒ１）";

  /** So long that the packet's length needs a second byte. */
  private static final String WIDE_PASSWORD = "ひらけ！🔑".repeat(9);

  @TempDir private static Path files;
  private static Mosquitto broker;

  @BeforeAll
  static void startBroker() throws IOException {
    Files.writeString(file("wide-name"), WIDE_NAME);
    Files.writeString(file("wide-password"), WIDE_PASSWORD);
    ChildProcess.run(
        "sh",
        "-ec",
        """
        cd "$0"
        issue() {
          name=$1; shift
          openssl req -x509 -nodes -subj "/CN=$name" -keyout "$name.key" -out "$name.pem" "$@"
        }
        ec='-newkey ec -pkeyopt ec_paramgen_curve:P-256'
        issue ca $ec
        issue stranger $ec
        issue server $ec -CA ca.pem -CAkey ca.key -addext subjectAltName=IP:127.0.0.1
        issue client -newkey rsa:2048 -CA ca.pem -CAkey ca.key
        openssl ec -in ca.key -out traditional.key
        mosquitto_passwd -c -b passwords r1 'open sesame'
        mosquitto_passwd -b passwords "$(cat wide-name)" "$(cat wide-password)"
        """,
        files);
    String tls = "certfile DIR/server.pem\nkeyfile DIR/server.key\ncafile DIR/ca.pem\n";
    String config =
        String.join(
            "\n",
            "password_file DIR/passwords",
            "listener " + PLAIN + " 127.0.0.1",
            "listener " + TLS + " 127.0.0.1",
            tls,
            "listener " + WEB_TLS + " 127.0.0.1",
            "protocol websockets",
            tls,
            "listener " + MUTUAL_TLS + " 127.0.0.1",
            tls,
            "require_certificate true",
            "use_identity_as_username true");
    broker = Mosquitto.start(TLS, config.replace("DIR", files.toString()));
  }

  @AfterAll
  static void stopBroker() {
    broker.close();
  }

  @Test
  void logsInOverTlsWithFilesSavedOnWindows() throws IOException {
    Files.writeString(file("password.txt"), "\uFEFFopen sesame\r\n");
    Files.writeString(
        file("ca.txt"), Files.readString(file("ca.pem")).replace("\n", "\r\n"), UTF_16);
    Credentials access =
        options(
            "--username=r1",
            "--password-file=" + file("password.txt"),
            "--ca-file=" + file("ca.txt"));
    assertThat(echo("mqtts://127.0.0.1:" + TLS, access)).containsExactly("hello");
  }

  @Test
  void logsInWithFullWidthCharactersAndEmoji() {
    Credentials.Builder access = Credentials.builder().username(WIDE_NAME).password(WIDE_PASSWORD);
    assertThat(echo("mqtt://127.0.0.1:" + PLAIN, access.build())).containsExactly("hello");
    assertThat(echo("wss://127.0.0.1:" + WEB_TLS, access.authority(file("ca.pem")).build()))
        .containsExactly("hello");
    assertThat(refusal("mqtt://127.0.0.1:" + PLAIN, Credentials.builder().username("ｒ１").build()))
        .contains("refused the credentials");
  }

  @Test
  void refusesALoginThatMqttCannotCarry() {
    assertUnusable("U+000D", "--username=r1\r");
    assertUnusable("65535 bytes", "--username=" + "ж".repeat(40_000));
    Credentials access = Credentials.builder().username("r1").password("x".repeat(70_000)).build();
    assertThat(refusal("mqtt://127.0.0.1:" + PLAIN, access)).contains("65535 bytes");
  }

  @Test
  void logsInWithClientCertificate() {
    Credentials access = trusting("ca").certificate(file("client.pem"), file("client.key")).build();
    assertThat(echo("ssl://127.0.0.1:" + MUTUAL_TLS, access)).containsExactly("hello");
  }

  @Test
  void logsInOverSecureWebSockets() {
    Credentials access = trusting("ca").username("r1").password("open sesame").build();
    assertThat(echo("wss://127.0.0.1:" + WEB_TLS, access)).containsExactly("hello");
    assertThat(refusal("wss://127.0.0.1:" + WEB_TLS, trusting("stranger").build()))
        .contains("not trusted");
  }

  @Test
  void readsReplacedFilesAgainAndKeepsWhatItHasIfTheyVanish(@TempDir Path own) throws IOException {
    Path password = Files.writeString(own.resolve("password"), "the old one");
    Path authority = Files.copy(file("stranger.pem"), own.resolve("ca"));
    Path certificate = Files.copy(file("stranger.pem"), own.resolve("certificate"));
    Path key = Files.copy(file("stranger.key"), own.resolve("key"));
    Credentials byPassword = Credentials.builder().username("r1").passwordFile(password).build();
    Credentials byCertificate =
        Credentials.builder().authority(authority).certificate(certificate, key).build();
    String plain = "mqtt://127.0.0.1:" + PLAIN;
    String mutual = "mqtts://127.0.0.1:" + MUTUAL_TLS;

    try (BrokerLink first = open(plain, byPassword, new RecordingListener());
        BrokerLink second = open(mutual, byCertificate, new RecordingListener())) {
      assertThatThrownBy(first::awaitConnected).hasMessageContaining("refused the credentials");
      assertThatThrownBy(second::awaitConnected).hasMessageContaining("not trusted");
      Files.writeString(password, "open sesame");
      Files.copy(file("ca.pem"), authority, REPLACE_EXISTING);
      Files.copy(file("client.pem"), certificate, REPLACE_EXISTING);
      Files.copy(file("client.key"), key, REPLACE_EXISTING);
      RecordingListener.until(() -> first.isConnected() && second.isConnected());
    }
    Files.delete(password);
    Files.writeString(key, "half written");
    assertThat(echo(plain, byPassword)).contains("hello");
    assertThat(echo(mutual, byCertificate)).contains("hello");
  }

  @Test
  void explainsRefusedCredentials() {
    String url = "mqtt://127.0.0.1:" + PLAIN;
    assertThat(refusal(url, Credentials.ANONYMOUS)).contains("without credentials", "--username");
    assertThat(refusal(url, Credentials.builder().username("r1").password("guess").build()))
        .contains("refused the credentials")
        .doesNotContain("guess");
  }

  @Test
  void explainsWrongAuthority() {
    assertThat(refusal("mqtts://127.0.0.1:" + TLS, trusting("stranger").build()))
        .contains("not trusted", "--ca-file");
  }

  @Test
  void explainsWrongHostName() {
    assertThat(refusal("mqtts://localhost:" + TLS, trusting("ca").build()))
        .contains("not for the host name localhost");
  }

  @Test
  void explainsMissingClientCertificate() {
    assertThat(refusal("mqtts://127.0.0.1:" + MUTUAL_TLS, trusting("ca").build()))
        .contains("this client's certificate");
  }

  @Test
  void explainsSchemeThatDoesNotFitThePort() {
    assertThat(refusal("mqtt://127.0.0.1:" + TLS, Credentials.ANONYMOUS))
        .contains("write mqtts://");
    assertThat(refusal("mqtts://127.0.0.1:" + PLAIN, trusting("ca").build()))
        .contains("write mqtt://");
  }

  @Test
  void neverSendsPasswordInTheClearWhenGivenCertificates() {
    Credentials access = trusting("ca").username("r1").password("open sesame").build();
    assertThat(refusal("mqtt://127.0.0.1:" + PLAIN, access)).contains("does not use TLS");
  }

  @Test
  void refusesUnusableFilesBeforeConnecting() {
    assertUnusable("does not exist", "--ca-file=" + file("absent.pem"));
    assertUnusable("no '-----BEGIN CERTIFICATE", "--ca-file=" + file("ca.key"));
    assertUnusable("give both", "--cert-file=" + file("ca.pem"));
    assertUnusable("one line", "--username=r1", "--password-file=" + file("ca.key"));
    assertUnusable("needs a user name", "--password-file=" + file("wide-password"));
    String certificate = "--cert-file=" + file("ca.pem");
    assertUnusable("is not the key of", certificate, "--key-file=" + file("stranger.key"));
    assertUnusable("the EC key that", certificate, "--key-file=" + file("client.key"));
    assertUnusable("openssl pkey", certificate, "--key-file=" + file("traditional.key"));
  }

  private static void assertUnusable(String message, String... arguments) {
    assertThatThrownBy(() -> options(arguments))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static Credentials options(String... arguments) {
    return CommandLine.populateCommand(new CredentialOptions(), arguments).load();
  }

  private static Path file(String name) {
    return files.resolve(name);
  }

  private static Credentials.Builder trusting(String authority) {
    return Credentials.builder().authority(file(authority + ".pem"));
  }

  private static List<String> echo(String url, Credentials access) {
    RecordingListener heard = new RecordingListener();
    try (BrokerLink link = open(url, access, heard)) {
      link.awaitConnected();
      link.subscribe(url, 0);
      link.publish(RecordingListener.message(url, "hello", 0));
      RecordingListener.until(() -> !heard.messages.isEmpty());
    }
    return heard.texts();
  }

  private static String refusal(String url, Credentials access) {
    RecordingListener heard = new RecordingListener();
    try (BrokerLink link = open(url, access, heard)) {
      assertThatThrownBy(link::awaitConnected).isInstanceOf(RunException.class);
    }
    return heard.problems.get(0);
  }

  private static BrokerLink open(String url, Credentials access, RecordingListener heard) {
    return BrokerLink.to(BrokerAddress.parse(url), UUID.randomUUID().toString())
        .access(access)
        .open(heard);
  }
}
