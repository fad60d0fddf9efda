package dev.roost.adapter.drive.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.drive.Move;
import dev.roost.mission.Site;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The frames that go to a board, as lists of fields. */
final class BoardOrders {
  static final String VERSION = "1";

  private static final int MAX_NAME_BYTES = 63;
  private static final long MAX_UINT32 = 0xFFFF_FFFFL;

  private BoardOrders() {}

  static List<String> hello(long session, Duration watchdog) {
    return fields("HELLO", VERSION, session, watchdog.toMillis());
  }

  static List<String> hold(long session) {
    return fields("HOLD", session);
  }

  static List<String> holdAndCharge(long session) {
    return fields("HOLD", session, "charge");
  }

  static List<String> go(long session, long number, Move move) {
    long travelMillis = Math.min(Math.round(move.travelSeconds() * 1000), MAX_UINT32);
    return Stream.of(
            fields("GO", session, number, travelMillis), site(move.from()), site(move.to()))
        .flatMap(List::stream)
        .toList();
  }

  /** Why a board cannot be told about this site, if it cannot. */
  static Optional<String> objection(Site site) {
    if (Frames.escape(site.name()).getBytes(UTF_8).length > MAX_NAME_BYTES) {
      return Optional.of(
          "the serial drive takes site names of up to %s bytes; shorten '%s'"
              .formatted(MAX_NAME_BYTES, site.name()));
    }
    Site.Position at = site.position();
    if (at != null && Math.max(Math.abs(at.x()), Math.abs(at.y())) * 1000 > Integer.MAX_VALUE) {
      return Optional.of(
          "the serial drive takes positions within 2147 km of the origin; move the origin nearer to '%s'"
              .formatted(site.name()));
    }
    return Optional.empty();
  }

  private static List<String> site(Site site) {
    Site.Position at = site.position();
    return at == null
        ? fields(site.name(), "", "")
        : fields(site.name(), Math.round(at.x() * 1000), Math.round(at.y() * 1000));
  }

  private static List<String> fields(Object... values) {
    return Stream.of(values).map(Object::toString).toList();
  }
}
