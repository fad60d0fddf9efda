package dev.roost.console.monitor;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;

import dev.roost.mission.Mission;
import dev.roost.operator.RobotState;
import dev.roost.operator.SilentHolder;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Presence;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The robots that match a search, those in trouble first, in the shape of {@code data.d.ts}. */
record RobotList(int matches, List<Robot> robots) {
  private static final Comparator<Robot> TROUBLE_FIRST =
      Comparator.comparing((Robot robot) -> !robot.details().holds().isEmpty())
          .thenComparing(Robot::troubled)
          .reversed()
          .thenComparing(robot -> robot.id().length())
          .thenComparing(Robot::id);

  /**
   * The origin is empty unless it is travelling. One that was never heard has no age or version.
   */
  record Robot(
      String id,
      String site,
      String origin,
      String state,
      @Nullable Double lastSeenSeconds,
      long moves,
      List<String> alerts,
      String version,
      boolean troubled,
      @Nullable Integer charge,
      @Nullable String waitsFor,
      RobotDetails details) {
    boolean mentions(List<String> words) {
      String text =
          lowerCase(
              String.join(
                  "\n",
                  id,
                  site,
                  origin,
                  state,
                  version,
                  Objects.toString(waitsFor, ""),
                  String.join("\n", alerts),
                  String.join("\n", details.holds())));
      return words.stream().allMatch(text::contains);
    }
  }

  /** The query may hold words to {@code search} for, one {@code site}, and a {@code limit}. */
  static RobotList of(SwarmState state, Mission mission, Map<String, String> query) {
    List<String> words = List.of(lowerCase(query.getOrDefault("search", "")).split("\\s+", -1));
    String site = query.get("site");
    String limit = query.getOrDefault("limit", "1000");
    if (!limit.matches("\\d{1,9}")) {
      throw new HttpFailure(HTTP_BAD_REQUEST, "The limit must be a whole number.");
    }
    Function<RobotState, RobotCondition> conditions = RobotCondition.within(state, mission);
    Holders holders = new Holders(state, mission);
    Stream<Robot> heard =
        state.robots().stream()
            .filter(
                robot ->
                    site == null
                        || site.equals(robot.presence().getSite())
                        || site.equals(robot.nextStop()))
            .map(robot -> robot(robot, conditions.apply(robot), holders.detailsOf(robot)));
    Stream<Robot> neverHeard =
        holders.neverHeard().stream()
            .filter(holder -> site == null || holder.way().contains(site))
            .map(RobotList::robot);
    List<Robot> matches =
        Stream.concat(heard, neverHeard)
            .filter(robot -> robot.mentions(words))
            .sorted(TROUBLE_FIRST)
            .toList();
    return new RobotList(matches.size(), matches.stream().limit(Integer.parseInt(limit)).toList());
  }

  private static Robot robot(RobotState robot, RobotCondition condition, RobotDetails details) {
    Presence presence = robot.presence();
    return new Robot(
        robot.id(),
        presence.getSite(),
        presence.getOrigin(),
        condition.words(),
        Math.rint(robot.lastSeenSeconds() * 10) / 10,
        presence.getMoves(),
        presence.getAlertsList().stream().map(Words::spaced).toList(),
        robot.version(),
        condition.isSilent()
            || condition == RobotCondition.OUT_OF_SERVICE
            || presence.getAlertsCount() > 0,
        robot.charge().isPresent() ? robot.charge().getAsInt() : null,
        robot.waitsFor().orElse(null),
        details);
  }

  private static Robot robot(SilentHolder holder) {
    String site = holder.way().isEmpty() ? "" : holder.way().get(0);
    return new Robot(
        holder.id(),
        site,
        "",
        RobotCondition.LOST.words(),
        null,
        0,
        List.of(),
        "",
        true,
        null,
        null,
        RobotDetails.of(holder));
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
