package dev.roost.console.monitor;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;

import dev.roost.adapter.operator.RobotState;
import dev.roost.adapter.operator.SwarmState;
import dev.roost.proto.Alert;
import dev.roost.proto.Orders;
import dev.roost.proto.Presence;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The robots that match a search, those in trouble first, in the shape of {@code data.d.ts}. */
record RobotList(int matches, List<Robot> robots) {
  private static final Comparator<Robot> TROUBLE_FIRST =
      Comparator.comparing(Robot::isWell)
          .thenComparing(robot -> robot.id().length())
          .thenComparing(Robot::id);

  /** The origin is empty unless it is travelling. */
  record Robot(
      String id,
      String site,
      String origin,
      String state,
      double lastSeenSeconds,
      long moves,
      List<String> alerts,
      String version) {

    boolean isWell() {
      return alerts.isEmpty() && !state.equals("lost") && !state.equals("out of service");
    }

    boolean mentions(List<String> words) {
      String text =
          lowerCase(String.join("\n", id, site, origin, state, version, String.join("\n", alerts)));
      return words.stream().allMatch(text::contains);
    }
  }

  /** The query may hold words to {@code search} for, one {@code site}, and a {@code limit}. */
  static RobotList of(SwarmState state, Map<String, String> query) {
    List<String> words = List.of(lowerCase(query.getOrDefault("search", "")).split("\\s+", -1));
    String site = query.get("site");
    String limit = query.getOrDefault("limit", "1000");
    if (!limit.matches("\\d{1,9}")) {
      throw new HttpFailure(HTTP_BAD_REQUEST, "The limit must be a whole number.");
    }
    Orders orders = state.orders();
    List<Robot> matches =
        state.robots().stream()
            .filter(robot -> site == null || site.equals(robot.presence().getSite()))
            .map(robot -> robot(robot, orders))
            .filter(robot -> robot.mentions(words))
            .sorted(TROUBLE_FIRST)
            .toList();
    return new RobotList(matches.size(), matches.stream().limit(Integer.parseInt(limit)).toList());
  }

  /** Such as {@code low_battery}. */
  static String nameOf(Alert alert) {
    return lowerCase(alert.name().replace("ALERT_", ""));
  }

  private static Robot robot(RobotState robot, Orders orders) {
    Presence presence = robot.presence();
    return new Robot(
        robot.id(),
        presence.getSite(),
        presence.getOrigin(),
        stateOf(robot, orders),
        Math.rint(robot.lastSeenSeconds() * 10) / 10,
        presence.getMoves(),
        presence.getAlertsList().stream().map(alert -> nameOf(alert).replace('_', ' ')).toList(),
        robot.version());
  }

  private static String stateOf(RobotState robot, Orders newest) {
    Orders followed = robot.presence().getOrders();
    if (!robot.isPresent()) {
      return "lost";
    } else if (robot.presence().getOutOfService()) {
      return "out of service";
    } else if (robot.isTravelling()) {
      return "travelling";
    } else if (followed.getRevision() < newest.getRevision()
        || followed.getPaused() != newest.getPaused()) {
      return "behind on orders";
    }
    return followed.getPaused() ? "paused" : "standing";
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
