package dev.roost.console.monitor;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_UNAUTHORIZED;

import com.sun.net.httpserver.HttpExchange;
import dev.roost.InputException;
import java.net.InetAddress;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where the monitor listens, and whom it lets in. */
record ListenSettings(InetAddress address, int port, Optional<Token> token) {
  /** On any port, so that an SSH tunnel works. */
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1])(:\\d{1,5})?");

  private static final Pattern BEARER = Pattern.compile("(?i)^Bearer +");

  ListenSettings {
    if (port < 0 || port > 65_535) {
      throw new InputException("the monitor's port must be from 0 to 65535, not " + port);
    }
    if (!address.isLoopbackAddress() && token.isEmpty()) {
      throw new InputException(
          "anyone who can reach %s could steer the swarm, so the monitor needs a token there; set %s or give --token-file"
              .formatted(address.getHostAddress(), Token.VARIABLE));
    }
  }

  /**
   * Refuses what a foreign page makes a browser send. Such a page can point a name of its own at
   * this machine, and then its requests have its name for a host; but it cannot know the token.
   */
  void requireOwnOrigin(HttpExchange exchange) {
    String host = header(exchange, "Host");
    if (token.isEmpty() && !LOOPBACK_HOST.matcher(host).matches()) {
      throw new HttpFailure(
          HTTP_FORBIDDEN, "Without a token, the monitor answers only as localhost or 127.0.0.1.");
    }
    String origin = header(exchange, "Origin");
    if (!origin.isEmpty()
        && !origin.equalsIgnoreCase("http://" + host)
        && !origin.equalsIgnoreCase("https://" + host)) {
      throw new HttpFailure(HTTP_FORBIDDEN, "Pages of another origin may not use the monitor.");
    }
  }

  void requireToken(HttpExchange exchange) {
    String offered = BEARER.matcher(header(exchange, "Authorization")).replaceFirst("");
    if (token.isPresent() && !token.get().matches(offered)) {
      exchange.getResponseHeaders().set("WWW-Authenticate", "Bearer");
      throw new HttpFailure(HTTP_UNAUTHORIZED, "Send the token as 'Authorization: Bearer TOKEN'.");
    }
  }

  private static String header(HttpExchange exchange, String name) {
    return Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst(name), "");
  }
}
