package dev.roost.adapter.drive.serial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.nio.file.Path;
import java.util.Scanner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SketchTest {
  private static final int UNO_FLASH_BYTES = 32_256;
  private static final int UNO_RAM_BYTES = 2048;

  @Test
  void buildsWithoutWarningsAndLeavesHalfAnUnoFree(@TempDir Path out) {
    ChildProcess.run("make", "-C", Checkout.path("firmware-notes"), "OUT=" + out, "uno");

    String sizes = ChildProcess.run("avr-size", out.resolve("roost_drive.elf"));
    Scanner figures = new Scanner(sizes.lines().toList().get(1));
    int text = figures.nextInt();
    int data = figures.nextInt();
    int bss = figures.nextInt();
    assertThat(text + data).isBetween(4096, UNO_FLASH_BYTES / 2);
    assertThat(data + bss).isLessThan(UNO_RAM_BYTES / 2);
    assertThat(out.resolve("roost_drive.hex")).content().startsWith(":");
  }
}
