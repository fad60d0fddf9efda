package dev.roost.core.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;

/** Spells topics for MQTT: {@code roost/<swarm>/<kind>[/<site>][/<robot>]}. */
public final class TopicNames {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final String prefix;

  public TopicNames(String swarm) {
    prefix = "roost/" + escape(swarm) + "/";
  }

  /** Percent-encodes all but letters, digits and {@code -._~}, so that a name stays one level. */
  public static String escape(String name) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : name.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "-._~".indexOf(b) >= 0)) {
        escaped.append((char) b);
      } else {
        escaped.append('%').append(HEX.toHexDigits(b));
      }
    }
    return escaped.toString();
  }

  /** The filter for all of the swarm's traffic. */
  public String everything() {
    return prefix + "#";
  }

  /** The topic's name, or the filter's with {@code +} for what it leaves open. */
  public String name(Topic topic) {
    Topic.Kind kind = topic.kind();
    return prefix
        + word(kind)
        + (kind.hasSite() ? level(topic.site()) : "")
        + (kind.hasRobot() ? level(topic.robot()) : "");
  }

  /** The topic of this name, if it is one of this swarm's and is spelled the one right way. */
  public Optional<Topic> parse(String name) {
    if (!name.startsWith(prefix)) {
      return Optional.empty();
    }
    String[] levels = name.substring(prefix.length()).split("/", -1);
    for (Topic.Kind kind : Topic.Kind.values()) {
      int depth = kind.hasSite() ? 3 : kind.hasRobot() ? 2 : 1;
      if (depth == levels.length && kind.name().equalsIgnoreCase(levels[0])) {
        try {
          String site = kind.hasSite() ? URLDecoder.decode(levels[1], UTF_8) : Topic.ANY;
          String robot = kind.hasRobot() ? URLDecoder.decode(levels[depth - 1], UTF_8) : Topic.ANY;
          return Optional.of(new Topic(kind, site, robot)).filter(t -> name(t).equals(name));
        } catch (IllegalArgumentException badEscape) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  private static String word(Topic.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static String level(String name) {
    return name.isEmpty() ? "/+" : "/" + escape(name);
  }
}
