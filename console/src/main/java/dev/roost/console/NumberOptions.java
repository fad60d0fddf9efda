package dev.roost.console;

import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Refuses a bad number by saying what to write, where picocli would name a Java type. */
final class NumberOptions {
  private NumberOptions() {}

  static void register(CommandLine command) {
    ITypeConverter<Integer> count = expecting("a whole number up to 2147483647", Integer::valueOf);
    ITypeConverter<Long> large = expecting("a whole number of up to 18 digits", Long::valueOf);
    ITypeConverter<Double> decimal =
        expecting("a plain number, such as 90 or 0.2", Double::valueOf);
    command
        .registerConverter(int.class, count)
        .registerConverter(Integer.class, count)
        .registerConverter(long.class, large)
        .registerConverter(Long.class, large)
        .registerConverter(double.class, decimal)
        .registerConverter(Double.class, decimal);
  }

  private static <T> ITypeConverter<T> expecting(String expected, Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (NumberFormatException notANumber) {
        throw new TypeConversionException("'" + text + "' is not " + expected);
      }
    };
  }
}
