package dev.roost.document;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;

/** Compares words the forgiving way, and shows users' words in messages. */
public final class Spelling {
  private static final int MAX_QUOTED_LENGTH = 60;

  private Spelling() {}

  /** Equal for {@code max_rate}, {@code Max-Rate}, {@code maxRate} and {@code MAX RATE}. */
  public static String fold(String word) {
    StringBuilder folded = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c != '_' && c != '-' && !isBlank(c)) {
        folded.append(Character.toLowerCase(c));
      }
    }
    return folded.toString();
  }

  /** Also true for the no-break and zero-width spaces that come with pasted text. */
  public static boolean isBlank(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }

  /** Equal for names that differ only in how an accent or a space is encoded. */
  public static String appearance(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).replace('\u00A0', ' ');
  }

  /** The text without blanks at either end. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** The text in quotes, cut short and with no character that would steer a terminal. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int c : text.codePoints().limit(MAX_QUOTED_LENGTH).toArray()) {
      quoted.append(
          Character.isISOControl(c)
              ? String.format(Locale.ROOT, "\\x%02x", c)
              : Character.toString(c));
    }
    return quoted + (text.codePointCount(0, text.length()) > MAX_QUOTED_LENGTH ? "...'" : "'");
  }

  /** The first few names, and how many more there are. */
  public static String some(Collection<String> names, int most) {
    String first = String.join(", ", names.stream().limit(most).toList());
    return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
  }

  /** The end of a message that offers the nearest candidate; empty if none is near. */
  public static String suggest(String word, Collection<String> candidates) {
    String typed = fold(appearance(word));
    int fewest = Math.min(3, (typed.length() + 1) / 3) + 1;
    String suggestion = "";
    for (String candidate : candidates) {
      String known = fold(appearance(candidate));
      if (Math.abs(known.length() - typed.length()) < fewest) {
        int slips = slips(typed, known);
        if (slips < fewest) {
          fewest = slips;
          suggestion = "; did you mean " + quote(candidate) + "?";
        }
      }
    }
    return suggestion;
  }

  /** Says that a word is none of a few known ones, and offers the nearest or else all. */
  public static String unknown(String what, String word, Collection<String> known) {
    String suggestion = suggest(word, known);
    return "unknown "
        + what
        + " "
        + quote(word)
        + (suggestion.isEmpty() ? "; use one of: " + String.join(", ", known) : suggestion);
  }

  /** The edit distance, in which a swap of two neighbours is one slip. */
  private static int slips(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
