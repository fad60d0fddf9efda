package dev.roost.harness.emulate;

import dev.roost.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One process's share of an emulated swarm: every {@code count}th robot.
 *
 * @param number from 1
 */
public record ProcessShare(int number, int count) {
  public static final ProcessShare WHOLE = new ProcessShare(1, 1);

  private static final Pattern FRACTION = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");
  private static final Pattern ID = Pattern.compile("sim-([1-9][0-9]{0,8})");

  public ProcessShare {
    if (number < 1 || number > count) {
      throw new InputException(
          "there is no part " + number + "/" + count + "; three parts are 1/3, 2/3 and 3/3");
    }
  }

  public static ProcessShare parse(String text) {
    Matcher fraction = FRACTION.matcher(text);
    if (!fraction.matches()) {
      throw new InputException("'" + text + "' is not a part; write 2/3 for the second of three");
    }
    return new ProcessShare(
        Integer.parseInt(fraction.group(1)), Integer.parseInt(fraction.group(2)));
  }

  /** Robots are numbered over the whole swarm, so that no two parts make the same id. */
  static String idOf(int robotIndex) {
    return "sim-" + (robotIndex + 1);
  }

  static boolean isEmulated(String id) {
    return ID.matcher(id).matches();
  }

  boolean owns(int robotIndex) {
    return robotIndex % count == number - 1;
  }

  boolean owns(String id) {
    Matcher matcher = ID.matcher(id);
    return matcher.matches() && owns(Integer.parseInt(matcher.group(1)) - 1);
  }
}
