package dev.roost.harness.emulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.RunException;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedBrokerTest {
  /** Stands in for a run that is killed once the broker is up. */
  public static void main(String[] args) {
    System.out.println(EmbeddedBroker.start(0).url());
    Runtime.getRuntime().halt(0);
  }

  @Test
  void printsNothingAndLeavesNoFileEvenIfKilled(@TempDir Path folder) {
    ProcessBuilder java = ChildProcess.java(getClass().getName()).directory(folder.toFile());
    java.command().add(1, "-Djava.io.tmpdir=" + folder);
    java.command().add(1, "-Duser.home=" + folder);

    try (ChildProcess broker = ChildProcess.start(java)) {
      assertThat(broker.awaitExit()).isZero();
      assertThat(broker.stdout()).matches("mqtt://127\\.0\\.0\\.1:\\d+\\R");
      assertThat(broker.stderr()).isEmpty();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aBusyPortIsNamedWithTheWayOut() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThatThrownBy(() -> EmbeddedBroker.start(taken.getLocalPort()))
          .isInstanceOf(RunException.class)
          .hasMessageContainingAll("port " + taken.getLocalPort(), "--port");
    }
  }
}
