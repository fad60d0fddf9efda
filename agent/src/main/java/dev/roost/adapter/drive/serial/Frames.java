package dev.roost.adapter.drive.serial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes frames, {@code $FIELD,FIELD*CRC}, and finds the sound ones in a stream of bytes. */
final class Frames {
  private static final int MAX_LINE_BYTES = 1024;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final Pattern RESERVED = Pattern.compile("[\\x00-\\x1F$,*%]");
  private static final Pattern ESCAPE = Pattern.compile("%([0-9A-F]{2})");

  // One char for each byte, since the checksum is of bytes.
  private final StringBuilder line = new StringBuilder();
  private boolean inFrame;

  static byte[] encode(List<String> fields) {
    String body = fields.stream().map(Frames::escape).collect(Collectors.joining(","));
    return ("$" + body + "*" + checksum(body.getBytes(UTF_8)) + "\n").getBytes(UTF_8);
  }

  static String escape(String field) {
    return RESERVED
        .matcher(field)
        .replaceAll(found -> "%" + HEX.toHexDigits((byte) found.group().charAt(0)));
  }

  /** Takes the next byte, and returns the fields of the frame that it completes. */
  Optional<List<String>> accept(byte next) {
    if (next == '$') {
      inFrame = true;
      line.setLength(0);
    } else if (inFrame && (next == '\n' || next == '\r')) {
      inFrame = false;
      return decode(line.toString());
    } else if (inFrame) {
      line.append((char) Byte.toUnsignedInt(next));
      inFrame = line.length() <= MAX_LINE_BYTES;
    }
    return Optional.empty();
  }

  private static Optional<List<String>> decode(String line) {
    int star = line.indexOf('*');
    if (star < 0) {
      return Optional.empty();
    }
    String body = line.substring(0, star);
    if (!line.substring(star + 1).equals(checksum(body.getBytes(ISO_8859_1)))) {
      return Optional.empty();
    }
    return Optional.of(Arrays.stream(body.split(",", -1)).map(Frames::unescape).toList());
  }

  private static String unescape(String field) {
    String bytes =
        ESCAPE
            .matcher(field)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(HexFormat.fromHexDigits(found.group(1)))));
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  /** CRC-16/CCITT-FALSE. */
  private static String checksum(byte[] bytes) {
    int crc = 0xFFFF;
    for (byte each : bytes) {
      crc ^= Byte.toUnsignedInt(each) << 8;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x1021);
      }
    }
    return HEX.toHexDigits((short) crc);
  }
}
