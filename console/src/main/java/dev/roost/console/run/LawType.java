package dev.roost.console.run;

import dev.roost.mission.LawSpec;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the name of a law from the command line. */
public final class LawType implements ITypeConverter<String> {
  @Override
  public String convert(String text) {
    String type = text.toLowerCase(Locale.ROOT);
    if (!LawSpec.TYPES.contains(type)) {
      throw new TypeConversionException(
          "'" + text + "' is no law; use one of " + String.join(", ", LawSpec.TYPES));
    }
    return type;
  }
}
