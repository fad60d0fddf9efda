package dev.roost.adapter.drive.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** Reads lines in bounded memory. */
final class LineReader {
  static final int MAX_BYTES = 8192;

  private LineReader() {}

  /** Passes on each line that is not blank, cut to the limit, until the stream ends. */
  static void read(InputStream in, Consumer<String> lines) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next;
    do {
      next = in.read();
      if (next == '\n' || next < 0) {
        // .NET and PowerShell may begin with a byte-order mark.
        String text = line.toString(UTF_8).replace("\uFEFF", "").stripTrailing();
        line.reset();
        if (!text.isEmpty()) {
          lines.accept(text);
        }
      } else if (line.size() < MAX_BYTES) {
        line.write(next);
      }
    } while (next >= 0);
  }
}
