package dev.roost.document;

import java.util.regex.Pattern;

/** A single value, kept as the text that was typed. */
final class Scalar extends Node {
  private static final Pattern WHOLE_PART = Pattern.compile("[-+]?\\d[\\d.,]*");
  private static final Pattern FRACTION =
      Pattern.compile("\\d[\\d.]*([eE][-+]?\\d+)?\\h?[%a-z]{0,3}");

  private final String label;
  private final String text;
  private final boolean isNull;
  private final boolean isTight;

  /**
   * @param label the key that it stands under, or empty
   * @param isTight whether it follows another scalar, both unquoted, with only a comma between
   */
  Scalar(SourceLine place, String label, String text, boolean isNull, boolean isTight) {
    super(place);
    this.label = label;
    this.text = text;
    this.isNull = isNull;
    this.isTight = isTight;
  }

  @Override
  public boolean isNull() {
    return isNull;
  }

  @Override
  public String text() {
    if (text.isEmpty()) {
      throw error((label.isEmpty() ? "a value" : label) + " is empty; fill it in");
    }
    return text;
  }

  String raw() {
    return text;
  }

  boolean isTight() {
    return isTight;
  }

  /** Whether this and the next are one number that YAML has split at its decimal comma. */
  boolean continuesIn(Scalar next) {
    return next.isTight
        && text.length() < 32
        && WHOLE_PART.matcher(text).matches()
        && FRACTION.matcher(next.text).matches();
  }

  Scalar join(Scalar fraction) {
    return new Scalar(place(), label, text + "," + fraction.text, false, isTight);
  }

  @Override
  String subject() {
    return (label.isEmpty() ? "" : label + " ") + Spelling.quote(text);
  }
}
