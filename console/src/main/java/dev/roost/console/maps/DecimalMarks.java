package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.document.SourceLine;
import dev.roost.document.Spelling;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The other numbers of a table tell whether 1,250 is a fraction, and cast doubt on 1.250. */
final class DecimalMarks {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("-?[\\d.]+,\\d+\\h?%?");
  private static final Pattern ONE_GROUP = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}\\h?%?");

  private final boolean hasDecimalCommas;

  DecimalMarks(Stream<String> numbers) {
    hasDecimalCommas =
        numbers.anyMatch(
            cell -> DECIMAL_COMMA.matcher(cell).matches() && !ONE_GROUP.matcher(cell).matches());
  }

  Node number(String text, SourceLine place, String label) {
    if (!hasDecimalCommas || !ONE_GROUP.matcher(text).matches()) {
      return Node.of(text, place, label);
    }
    if (text.contains(".")) {
      throw place.error(
          "%s has a point where other numbers have a decimal comma; write %s or %s"
              .formatted(Spelling.quote(text), text.replace(".", ""), text.replace('.', ',')));
    }
    return Node.of(text.replace(',', '.'), place, label);
  }
}
