package dev.roost.console.run;

import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers and tables as the summaries print them. */
public final class SummaryFormat {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private SummaryFormat() {}

  /** Three significant digits, or the nearest whole number from 100 up. */
  public static String number(double value) {
    return Math.abs(value) >= 100
        ? Long.toString(Math.round(value))
        : new BigDecimal(value).round(THREE_DIGITS).stripTrailingZeros().toPlainString();
  }

  /** The number as a user would have typed it. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Lines with the first column flush left and the others flush right. */
  public static String table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      table.append(row.get(0)).append(" ".repeat(widths[0] - row.get(0).length()));
      for (int column = 1; column < widths.length; column++) {
        table.append(" ".repeat(2 + widths[column] - row.get(column).length()));
        table.append(row.get(column));
      }
      table.append('\n');
    }
    return table.toString();
  }

  /** As in "40 sites", or "40 sites and 5659 waypoints". */
  public static String places(Mission mission) {
    long waypoints = mission.sites().stream().filter(Site::waypoint).count();
    return count(mission.sites().size() - waypoints, "site")
        + (waypoints > 0 ? " and " + count(waypoints, "waypoint") : "");
  }

  /** The end of a line that has given a time. */
  static String againstLeast(double seconds, double least) {
    return ", %s times the least possible (%s s).\n"
        .formatted(fixed(seconds / least, 2), number(least));
  }
}
