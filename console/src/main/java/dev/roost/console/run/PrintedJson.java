package dev.roost.console.run;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;

/** How {@code --json} is spelled: indented, with its nulls, and with keys in snake case. */
public final class PrintedJson {
  private static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .serializeNulls()
          .disableHtmlEscaping()
          .setPrettyPrinting()
          .create();

  private PrintedJson() {}

  public static String of(Object result) {
    return GSON.toJson(result);
  }
}
