package dev.roost.document;

import java.util.regex.Pattern;

/** Mends the blanks and comments that people and JSON writers use, and that YAML refuses. */
final class Whitespace {
  private static final Pattern JSON = Pattern.compile("\\s*+[{\\[]");
  private static final Pattern TAB_INDENT = Pattern.compile("(?m)^ *+\\t\\h*+[^\\s#]");
  private static final Pattern SPACE_INDENT = Pattern.compile("(?m)^ \\h*+[^\\s#]");
  private static final Pattern PASTED_SPACES =
      Pattern.compile("(?m)(?<=^|[:,]|^ {0,64}-) *+\\u00A0[ \\u00A0]*+");
  private static final Pattern SLASH_COMMENT = Pattern.compile("(?m)^\\h*+//.*");

  private Whitespace() {}

  static String mend(String text) {
    String spaced =
        text.indexOf('\u00A0') < 0
            ? text
            : PASTED_SPACES.matcher(text).replaceAll(run -> " ".repeat(run.group().length()));
    if (spaced.contains("//")) {
      String uncommented = SLASH_COMMENT.matcher(spaced).replaceAll("");
      spaced = JSON.matcher(uncommented).lookingAt() ? uncommented : spaced;
    }
    if (spaced.indexOf('\t') < 0) {
      return spaced;
    }
    // Where tabs and spaces both indent, the nesting would depend on the width of a tab.
    boolean isAmbiguous =
        !JSON.matcher(spaced).lookingAt()
            && TAB_INDENT.matcher(spaced).find()
            && SPACE_INDENT.matcher(spaced).find();
    return isAmbiguous ? spaced : spaced.replace('\t', ' ');
  }
}
