package dev.roost.console.maps;

import dev.roost.document.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a matrix's values are.
 *
 * @param meaning seconds or metres
 * @param unitName as the file spells it, even if it is no known unit; empty if there is none
 */
record MatrixMeasure(Attribute meaning, Unit unit, String unitName) {
  private static final Pattern TIME = Pattern.compile("time|duration|zeit|dauer");
  private static final Pattern LENGTH = Pattern.compile("dist(an|\\b)|length|länge|entfernung");
  private static final Pattern BRACKETED =
      Pattern.compile("[(\\[【](?:in )?([^()\\[\\]【】]++)[)\\]】]");
  private static final Pattern LAST_WORD = Pattern.compile("(?:^|[\\s_,/])([a-z:]++)\\W*+$");
  private static final Pattern IN_A_UNIT = Pattern.compile("\\bin ([a-z:]++)");

  /** By its corner, or else by a title, or else by the units in its cells. */
  static MatrixMeasure of(String corner, List<String> titles, List<TableRow> rows) {
    return ofCorner(corner)
        .or(() -> titles.stream().flatMap(title -> named(title, IN_A_UNIT).stream()).findFirst())
        .orElseGet(() -> new MatrixMeasure(byCells(rows), Unit.UNSTATED, ""));
  }

  /** Empty if the corner names neither a time, a length nor a unit of one. */
  static Optional<MatrixMeasure> ofCorner(String corner) {
    Optional<MatrixMeasure> named = named(corner, LAST_WORD);
    for (Attribute meaning : List.of(Attribute.SECONDS, Attribute.METRES)) {
      Optional<Unit> unit = meaning.unit(corner);
      if (unit.isPresent() && named.map(MatrixMeasure::unit).filter(unit.get()::equals).isEmpty()) {
        return Optional.of(new MatrixMeasure(meaning, unit.get(), corner));
      }
    }
    return named;
  }

  private static Optional<MatrixMeasure> named(String heading, Pattern unbracketed) {
    String text = Quantities.plain(heading).toLowerCase(Locale.ROOT);
    Optional<String> bracketed = firstGroup(BRACKETED, text);
    String name = bracketed.or(() -> firstGroup(unbracketed, text)).orElse("");
    boolean isTime = TIME.matcher(text).find();
    boolean isLength = !isTime && LENGTH.matcher(text).find();
    // Lengths come first, since a bare "m" is metres.
    for (Attribute meaning : List.of(Attribute.METRES, Attribute.SECONDS)) {
      Unit unit = meaning.units().get(name.replaceAll("[:. ]", ""));
      if (unit != null && !(meaning == Attribute.METRES ? isTime : isLength)) {
        return Optional.of(new MatrixMeasure(meaning, unit, name));
      }
    }
    return isTime || isLength
        ? Optional.of(
            new MatrixMeasure(
                isTime ? Attribute.SECONDS : Attribute.METRES, Unit.UNSTATED, bracketed.orElse("")))
        : Optional.empty();
  }

  private static Optional<String> firstGroup(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  private static Attribute byCells(List<TableRow> rows) {
    return rows.stream()
            .flatMap(row -> row.cells().stream())
            .anyMatch(cell -> Quantities.isTime(cell) && !Quantities.isLength(cell))
        ? Attribute.SECONDS
        : Attribute.METRES;
  }

  boolean statesUnit() {
    return unit.kind() != Unit.Kind.UNSTATED;
  }

  /** The end of the sentence "took the table for a matrix". */
  String describe() {
    String kind = meaning == Attribute.SECONDS ? "of travel times" : "of lengths";
    if (statesUnit()) {
      return kind + " in " + Spelling.quote(unitName);
    }
    String unknown =
        unitName.isEmpty() ? "" : ", without the unknown unit " + Spelling.quote(unitName);
    return meaning == Attribute.SECONDS
        ? kind + unknown
        : kind + " in metres" + unknown + " (write 'time' in its corner if they are seconds)";
  }
}
