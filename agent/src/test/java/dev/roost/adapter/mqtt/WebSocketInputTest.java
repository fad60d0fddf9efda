package dev.roost.adapter.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** The frames are the examples in section 5.7 of RFC 6455. */
class WebSocketInputTest {
  private final ByteArrayOutputStream answers = new ByteArrayOutputStream();

  @Test
  void joinsFragmentsAndAnswersAPingBetweenThem() throws IOException {
    assertThat(read("0103 48656c" + "8905 48656c6c6f" + "8002 6c6f" + "8800")).isEqualTo("Hello");

    byte[] pong = answers.toByteArray();
    assertThat(pong).hasSize(11).startsWith(0x8a, 0x85);
    for (int index = 0; index < 5; index++) {
      assertThat((byte) (pong[6 + index] ^ pong[2 + index % 4]))
          .isEqualTo((byte) "Hello".charAt(index));
    }
  }

  @Test
  void allocatesNothingForAClaimedLengthAndRefusesAMask() throws IOException {
    assertThat(read("827f 7fffffffffffffff 4869")).isEqualTo("Hi");
    assertThatThrownBy(() -> read("8185 37fa213d 7f9f4d5158"))
        .isInstanceOf(ProtocolException.class);
  }

  private String read(String hex) throws IOException {
    InputStream frames = new ByteArrayInputStream(HexFormat.of().parseHex(hex.replace(" ", "")));
    return new String(
        new WebSocketInput(frames, new WebSocketOutput(answers)).readAllBytes(), UTF_8);
  }
}
