package dev.roost.console.monitor;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_UNSUPPORTED_TYPE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import com.sun.net.httpserver.HttpExchange;
import dev.roost.console.json.Json;
import java.io.IOException;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** Reads what a request carries. */
final class Requests {
  private static final int MAX_BODY_BYTES = 1 << 20;

  private static final String EXPIRES = "Roost-Expires";

  private Requests() {}

  /** The time after which an order must not be sent, by the monitor's own clock. */
  static Instant expiry(HttpExchange exchange) {
    String seconds = exchange.getRequestHeaders().getFirst(EXPIRES);
    if (seconds == null) {
      return Instant.MAX;
    } else if (!seconds.matches("\\d{1,12}")) {
      throw new HttpFailure(HTTP_BAD_REQUEST, "Give " + EXPIRES + " in whole seconds since 1970.");
    }
    return Instant.ofEpochSecond(Long.parseLong(seconds));
  }

  static Map<String, String> query(HttpExchange exchange) {
    Map<String, String> parameters = new HashMap<>();
    String query = exchange.getRequestURI().getRawQuery();
    for (String pair : query == null ? new String[0] : query.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      parameters.put(parts[0], parts.length == 2 ? URLDecoder.decode(parts[1], UTF_8) : "");
    }
    return parameters;
  }

  /** A form cannot send this type, so even a browser that names no origin is safe. */
  static <T> T json(HttpExchange exchange, Class<T> shape) throws IOException {
    String type = exchange.getRequestHeaders().getFirst("Content-Type");
    if (type == null || !type.matches("(?i)application/json\\s*(;.*)?")) {
      throw new HttpFailure(HTTP_UNSUPPORTED_TYPE, "Send the order as application/json.");
    }
    byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
    if (body.length > MAX_BODY_BYTES) {
      throw new HttpFailure(HTTP_ENTITY_TOO_LARGE, "An order may take at most 1 MiB.");
    }
    T value;
    try {
      value = Json.PAGE.fromJson(new String(body, UTF_8), shape);
    } catch (JsonParseException | NumberFormatException malformed) {
      value = null;
    }
    if (value == null) {
      throw new HttpFailure(
          HTTP_BAD_REQUEST, "The body is not the JSON object that this order takes.");
    }
    return value;
  }
}
