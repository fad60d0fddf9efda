package dev.roost.console.brokers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.console.operate.RoostCli;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProvisionCommandTest {
  private static final Path MISSION = Checkout.path("examples/quickstart.yaml");

  @TempDir private Path out;

  @Test
  void opensslAcceptsTheCertificateForEachAddressInAnyYear() {
    provision("--broker=mqtts://192.0.2.7", "--broker=mqtts://hub.test", "--broker=mqtts://[::1]");

    for (String check :
        List.of(
            "-verify_ip 192.0.2.7",
            "-verify_ip ::1",
            "-verify_hostname hub.test",
            "-attime 30",
            "-attime 32503680000")) {
      String[] words = check.split(" ", 2);
      assertThat(
              ChildProcess.run(
                  "openssl",
                  "verify",
                  "-x509_strict",
                  "-purpose",
                  "sslserver",
                  words[0],
                  words[1],
                  "-CAfile",
                  out.resolve("observer/ca.crt"),
                  out.resolve("brokers/main/broker.crt")))
          .contains("OK");
    }
    assertThat(out.resolve("authority/operator.pub"))
        .hasContent(
            ChildProcess.run(
                "openssl", "pkey", "-pubout", "-in", out.resolve("operator/signing.key")));
  }

  @Test
  void secretsArePrivateAndLaterRunsChangeOnlyTheBrokersLists() throws IOException {
    provision("--broker=mqtts://192.0.2.7", "--ids=r1,r2=E");
    for (String secret :
        List.of(
            "authority/ca.key",
            "authority/logins",
            "brokers/main/broker.key",
            "brokers/main/passwords",
            "brokers/main/mosquitto.conf",
            "operator/signing.key",
            "operator/password",
            "robots/r1/password")) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out.resolve(secret))))
          .as(secret)
          .isEqualTo("rw-------");
    }
    assertThat(out.resolve("robots/r1/agent.yaml")).content().contains("site: \"A\"");
    assertThat(out.resolve("robots/r2/agent.yaml")).content().contains("site: \"E\"");

    Files.delete(out.resolve("authority/ca.key"));
    Map<Path, String> before = contents();
    provision("--broker=mqtts://192.0.2.7", "--ids=r1,r3", "--revoke=r2");

    Map<Path, String> after = contents();
    assertThat(before.keySet().stream().filter(file -> !before.get(file).equals(after.get(file))))
        .map(file -> file.getFileName().toString())
        .containsExactlyInAnyOrder("logins", "passwords", "acl");
    assertThat(out.resolve("brokers/main/acl"))
        .content()
        .contains("user r1", "user r3")
        .doesNotContain("r2");
    assertThat(out.resolve("brokers/main/passwords")).content().doesNotContain("r2:");

    assertThat(RoostCli.refuse("provision", MISSION, "-o", out, "--broker=mqtts://192.0.2.8"))
        .contains("ca.key is missing");
    assertThat(RoostCli.refuse("provision", MISSION, "-o", out, "--broker=192.0.2.7", "--lab"))
        .contains("holds a secured set-up");
    assertThat(contents()).isEqualTo(after);

    Files.move(out.resolve("authority"), out.resolve("in-the-safe"));
    assertThat(RoostCli.refuse("provision", MISSION, "-o", out, "--broker=mqtts://192.0.2.7"))
        .contains("is missing; put it back");
  }

  @Test
  void standbysAreAddedToAFleetWithoutTouchingARobotsOwnSettings() throws IOException {
    provision("--broker=mqtts://192.0.2.7", "--ids=r1");
    Path settings = out.resolve("robots/r1/agent.yaml");
    Files.writeString(settings, Files.readString(settings) + "drive: serial:/dev/ttyACM0\n");

    provision("--broker=mqtts://192.0.2.7,mqtts://192.0.2.8:9");

    assertThat(settings)
        .content()
        .contains("broker: [\"mqtts://192.0.2.7:8883\", \"mqtts://192.0.2.8:9\"]\n", "ttyACM0");
    assertThat(out.resolve("brokers/main@2/mosquitto.conf")).content().contains("listener 9\n");
    assertThat(out.resolve("brokers/main@2/acl"))
        .hasSameTextualContentAs(out.resolve("brokers/main/acl"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --broker=mqtts://h --ids=../r      | cannot be a robot's id
          --broker=mqtts://h --ids=r+        | cannot be a robot's id
          --broker=mqtts://h --ids=a:b       | cannot be a robot's id
          --broker=mqtts://h --ids=operator  | cannot be a robot's id
          --broker=mqtts://h --ids=r1,R1     | are alike
          --broker=mqtts://h --ids=r1=Z      | no such site
          --broker=mqtts://h --revoke=r9     | no login 'r9'
          --broker=mqtts://a_b               | cannot name the host
          --broker=mqtt://h                  | is not encrypted
          --broker=mqtts://h --lab           | a lab broker is not
          --ids=r1                           | --broker mqtts://
          """)
  void badInputWritesNothing(String options, String message) {
    Object[] words =
        Stream.concat(Stream.of("provision", MISSION, "-o", out), Stream.of(options.split(" ", -1)))
            .toArray();

    assertThat(RoostCli.refuse(words)).contains(message);
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void theShippedLabConfigIsTheOneThatProvisionWrites() throws IOException {
    provision("--broker=mqtt://192.0.2.7", "--lab");

    assertThat(settings(Checkout.path("broker-config/lab/mosquitto.conf")))
        .isEqualTo(settings(out.resolve("brokers/main/mosquitto.conf")));
  }

  @Test
  void systemdAcceptsTheBrokersUnit() {
    Path unit = Checkout.path("broker-config/roost-broker.service");
    try (ChildProcess verify = ChildProcess.start("systemd-analyze", "verify", unit)) {
      assertThat(verify.awaitExit()).isZero();
      assertThat(verify.stderr()).doesNotContain("roost-broker.service");
    }
  }

  private void provision(String... options) {
    RoostCli.succeed(
        Stream.concat(Stream.of("provision", MISSION, "-o", out), Stream.of(options)).toArray());
  }

  private static List<String> settings(Path config) throws IOException {
    return Files.readAllLines(config).stream().filter(line -> !line.startsWith("#")).toList();
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }
}
