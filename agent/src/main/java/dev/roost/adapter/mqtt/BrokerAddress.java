package dev.roost.adapter.mqtt;

import static java.util.Objects.requireNonNullElse;

import dev.roost.InputException;
import dev.roost.mission.Mission;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a broker listens.
 *
 * @param path of its WebSocket endpoint; empty if it speaks MQTT directly
 */
public record BrokerAddress(boolean tls, String host, int port, String path) {
  private static final String USUAL_PATH = "/mqtt";

  private static final Pattern URL =
      Pattern.compile(
          "(?:(?<scheme>[a-z]+)://)?"
              + "(?:(?<name>[a-z0-9._-]+)|\\[(?<ipv6>[a-z0-9:.%]+)])"
              + "(?::(?<port>[0-9]{1,9}))?(?<path>/[a-z0-9._~%/-]*)?",
          Pattern.CASE_INSENSITIVE);

  /**
   * Reads {@code mqtt://}, {@code tcp://}, {@code mqtts://}, {@code ssl://} or a bare host, each
   * with an optional port, and {@code ws://} or {@code wss://}, which may have a path too.
   */
  public static BrokerAddress parse(String url) {
    if (url.contains("@") || url.contains("?")) {
      // The URL is not repeated, since it may hold a password.
      throw new InputException(
          "a broker's URL holds only a host and a port; give credentials with --username and"
              + " --password-file, or in ROOST_USERNAME and ROOST_PASSWORD");
    }
    Matcher parts = URL.matcher(url.strip());
    if (!parts.matches()) {
      throw unusable(url, "is not a broker's URL");
    }
    String scheme = requireNonNullElse(parts.group("scheme"), "mqtt").toLowerCase(Locale.ROOT);
    int usualPort =
        switch (scheme) {
          case "mqtt", "tcp" -> 1883;
          case "mqtts", "ssl" -> 8883;
          case "ws" -> 80;
          case "wss" -> 443;
          default -> throw unusable(url, "has an unknown scheme");
        };
    int port = parts.group("port") == null ? usualPort : Integer.parseInt(parts.group("port"));
    if (port < 1 || port > 65_535) {
      throw unusable(url, "has a port outside 1 to 65535");
    }
    boolean webSocket = scheme.startsWith("ws");
    String path = parts.group("path");
    if (!webSocket && path != null && !path.equals("/")) {
      throw unusable(url, "has a path, which only ws:// and wss:// can have");
    }
    return new BrokerAddress(
        Set.of("mqtts", "ssl", "wss").contains(scheme),
        requireNonNullElse(parts.group("name"), parts.group("ipv6")).toLowerCase(Locale.ROOT),
        port,
        webSocket ? requireNonNullElse(path, USUAL_PATH) : "");
  }

  public static List<BrokerAddress> parseAll(List<String> urls) {
    return urls.stream().map(BrokerAddress::parse).toList();
  }

  /** Every broker that the mission's zones name, each once. */
  public static List<BrokerAddress> ofZones(Mission mission) {
    return mission.zoneBrokers().values().stream()
        .flatMap(List::stream)
        .map(BrokerAddress::parse)
        .distinct()
        .toList();
  }

  public boolean isWebSocket() {
    return !path.isEmpty();
  }

  /** The scheme for the same transport, with TLS or without. */
  String scheme(boolean withTls) {
    return (isWebSocket() ? "ws" : "mqtt") + (withTls ? "s://" : "://");
  }

  String hostAndPort() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  @Override
  public String toString() {
    return scheme(tls) + hostAndPort() + path;
  }

  private static InputException unusable(String url, String why) {
    return new InputException(
        "'%s' %s; write mqtt://HOST:1883, mqtts://HOST:8883 for TLS, or wss://HOST:443/mqtt for WebSockets"
            .formatted(url, why));
  }
}
