package dev.roost.console.run;

import dev.roost.law.InstalledLaws;
import dev.roost.mission.LawSpec;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the name of a law from the command line. */
public final class LawType implements ITypeConverter<String> {
  @Override
  public String convert(String text) {
    String type = text.toLowerCase(Locale.ROOT);
    if (!LawSpec.TYPES.contains(type) && !InstalledLaws.onClassPath().has(type)) {
      throw new TypeConversionException(
          "'%s' is no law; use one of %s, or put the jar of your own on ROOST_CLASSPATH"
              .formatted(text, String.join(", ", InstalledLaws.onClassPath().withBuiltIn())));
    }
    return type;
  }
}
