package dev.roost.console.brokers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.InputException;
import dev.roost.RunException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Issues certificates with the {@code keytool} of this Java runtime, which has no API for it. */
final class Keytool {
  private static final String PASSWORD_VARIABLE = "ROOST_KEYSTORE_PASSWORD";
  private static final String SIGNER = "signer";
  private static final String SUBJECT = "subject";

  /** From 1970 to the year 9909: a robot without a battery clock may wake in any year. */
  private static final List<String> FOR_EVER =
      List.of("-startdate", "1970/01/01 00:00:00", "-validity", "2900000");

  record Identity(Certificate certificate, PrivateKey key) {}

  private final char[] password = Login.create(SUBJECT).password().toCharArray();

  static void requireCertifiable(String host) {
    if (host.contains("_") || host.contains("%")) {
      throw new InputException(
          "a certificate cannot name the host '" + host + "'; use a plain name or address");
    }
  }

  Identity authority() {
    return generate(
        List.of(),
        List.of(
            "-dname", "CN=Roost authority",
            "-ext", "BasicConstraints:critical=ca:true,pathlen:0",
            "-ext", "KeyUsage:critical=keyCertSign"));
  }

  Identity server(List<String> hosts, Identity authority) {
    String names =
        hosts.stream()
            .map(host -> (host.matches("[0-9.]+|.*:.*") ? "ip:" : "dns:") + host)
            .collect(Collectors.joining(","));
    return generate(
        List.of(authority),
        List.of(
            "-dname", "CN=Roost broker",
            "-signer", SIGNER,
            "-ext", "SubjectAlternativeName=" + names,
            "-ext", "KeyUsage:critical=digitalSignature",
            "-ext", "ExtendedKeyUsage=serverAuth"));
  }

  private Identity generate(List<Identity> signers, List<String> options) {
    try {
      Path file = Files.createTempFile("roost", ".p12");
      try {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        for (Identity signer : signers) {
          store.setKeyEntry(
              SIGNER, signer.key(), password, new Certificate[] {signer.certificate()});
        }
        try (OutputStream out = Files.newOutputStream(file)) {
          store.store(out, password);
        }
        run(file, options);
        try (InputStream in = Files.newInputStream(file)) {
          store.load(in, password);
        }
        return new Identity(
            store.getCertificate(SUBJECT), (PrivateKey) store.getKey(SUBJECT, password));
      } finally {
        Files.delete(file);
      }
    } catch (IOException | GeneralSecurityException e) {
      throw new RunException("cannot make a certificate with Java's keytool: " + e.getMessage(), e);
    }
  }

  private void run(Path store, List<String> options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-J-Duser.timezone=UTC", "-J-XX:TieredStopAtLevel=1", "-genkeypair"));
    command.addAll(List.of("-alias", SUBJECT, "-keyalg", "EC", "-groupname", "secp256r1"));
    command.addAll(List.of("-keystore", store.toString(), "-storepass:env", PASSWORD_VARIABLE));
    command.addAll(FOR_EVER);
    command.addAll(options);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put(PASSWORD_VARIABLE, new String(password));
    Process keytool = builder.start();
    keytool.getOutputStream().close();
    String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
    if (keytool.onExit().join().exitValue() != 0) {
      throw new IOException(output.strip());
    }
  }
}
