package dev.roost.adapter.mqtt;

import dev.roost.InputException;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a broker listens. */
public record BrokerAddress(boolean tls, String host, int port) {
  private static final Pattern URL =
      Pattern.compile(
          "(?:(?<scheme>[a-z]+)://)?"
              + "(?:(?<name>[a-z0-9._-]+)|\\[(?<ipv6>[a-z0-9:.%]+)])"
              + "(?::(?<port>[0-9]{1,9}))?/?");

  /**
   * Reads {@code mqtt://}, {@code tcp://}, {@code mqtts://}, {@code ssl://} or a bare host, each
   * with an optional port.
   */
  public static BrokerAddress parse(String url) {
    if (url.contains("@") || url.contains("?")) {
      // The URL is not repeated, since it may hold a password.
      throw new InputException(
          "a broker's URL holds only a host and a port; give credentials with --username and"
              + " --password-file, or in ROOST_USERNAME and ROOST_PASSWORD");
    }
    Matcher parts = URL.matcher(url.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw unusable(url, "is not a broker's URL");
    }
    boolean tls =
        switch (Objects.requireNonNullElse(parts.group("scheme"), "mqtt")) {
          case "mqtt", "tcp" -> false;
          case "mqtts", "ssl" -> true;
          default -> throw unusable(url, "has an unknown scheme");
        };
    int usualPort = tls ? 8883 : 1883;
    int port = parts.group("port") == null ? usualPort : Integer.parseInt(parts.group("port"));
    if (port < 1 || port > 65_535) {
      throw unusable(url, "has a port outside 1 to 65535");
    }
    String name = parts.group("name");
    return new BrokerAddress(tls, name != null ? name : parts.group("ipv6"), port);
  }

  public static List<BrokerAddress> parseAll(List<String> urls) {
    return urls.stream().map(BrokerAddress::parse).toList();
  }

  @Override
  public String toString() {
    return (tls ? "mqtts://" : "mqtt://")
        + (host.contains(":") ? "[" + host + "]" : host)
        + (":" + port);
  }

  private static InputException unusable(String url, String why) {
    return new InputException(
        "'" + url + "' " + why + "; write mqtt://HOST:1883, or mqtts://HOST:8883 for TLS");
  }
}
