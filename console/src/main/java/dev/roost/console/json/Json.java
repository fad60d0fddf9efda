package dev.roost.console.json;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.Strictness;

/** The console's ways to spell JSON. Each keeps nulls, which mean that a value is unknown. */
public final class Json {
  /** For {@code --json}: indented, with keys in snake case. */
  public static final Gson PRINTED = forScripts().setPrettyPrinting().create();

  /** The same on one line, for the rows of a long list. */
  public static final Gson PRINTED_ROW =
      forScripts()
          .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
          .create();

  /** For pages. It escapes angle brackets, so no name can end the element that holds the data. */
  public static final Gson PAGE = withNulls().setStrictness(Strictness.STRICT).create();

  private Json() {}

  private static GsonBuilder forScripts() {
    return withNulls()
        .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
        .disableHtmlEscaping();
  }

  private static GsonBuilder withNulls() {
    return new GsonBuilder().serializeNulls();
  }
}
