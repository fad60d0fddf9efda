package dev.roost.adapter.drive.serial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FramesTest {
  // The checksum is from Python: binascii.crc_hqx(body.encode(), 0xFFFF).
  private static final String FRAME = "$Süd%2C 5%25,,x*9E79\n";
  private static final List<String> FIELDS = List.of("Süd, 5%", "", "x");

  @Test
  void checksumIsTheCataloguedOne() {
    assertThat(Frames.encode(List.of("123456789"))).asString(UTF_8).isEqualTo("$123456789*29B1\n");
  }

  @Test
  void escapesOnlyWhatItMust() {
    assertThat(Frames.encode(FIELDS)).asString(UTF_8).isEqualTo(FRAME);
  }

  @Test
  void findsFramesAmongDebugOutputAndTornOrEndlessOnes() {
    String stream =
        "booting\r\n$STA" + FRAME + "$" + "x".repeat(100_000) + FRAME.replace("\n", "\r\n");
    assertThat(read(stream.getBytes(UTF_8))).containsExactly(FIELDS, FIELDS);
  }

  @Test
  void noDamagedByteGetsThroughOrCostsTheNextFrame() {
    for (int index = 0; index < FRAME.getBytes(UTF_8).length - 1; index++) {
      for (int flips = 1; flips < 256; flips++) {
        byte[] stream = (FRAME + FRAME).getBytes(UTF_8);
        stream[index] ^= (byte) flips;
        assertThat(read(stream)).containsExactly(FIELDS);
      }
    }
  }

  private static List<List<String>> read(byte[] stream) {
    Frames frames = new Frames();
    List<List<String>> found = new ArrayList<>();
    for (byte each : stream) {
      frames.accept(each).ifPresent(found::add);
    }
    return found;
  }
}
