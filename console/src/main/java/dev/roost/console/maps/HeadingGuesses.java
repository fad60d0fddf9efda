package dev.roost.console.maps;

import dev.roost.document.Spelling;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that a table needs, where it calls them by names of its own. */
final class HeadingGuesses {
  /** Two headings that differ only in these name the two ends of an edge. */
  private static final List<List<String>> END_MARKS =
      Stream.of(
              "from to",
              "source target",
              "src dst",
              "origin destination",
              "start end",
              "von nach",
              "1 2",
              "a b")
          .map(pair -> List.of(pair.split(" ", -1)))
          .toList();

  private static final Pattern MEASURE =
      Pattern.compile("[xyz]|.*(time|date|lat|lon|lng|latitude|longitude)");
  private static final Pattern DIRECTION = Pattern.compile("(un)?directed|mutual|oneway|twoway");
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(numberof|no\\.?of|#)?(robots?|vehicles|agvs|amrs|count|number|share|percent|%|weight|demand|desired|required|goal|soll|anzahl)\\W*(robots|%)?\\W*");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?[\\d.,\\h]*\\d(?i:e[-+]?\\d+)?\\h?%?");

  private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "summe", "gesamt");

  private HeadingGuesses() {}

  static boolean isTotal(String heading) {
    return TOTALS.contains(Spelling.fold(heading));
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(Quantities.plain(cell)).matches();
  }

  /** Gephi, for one, states each edge's direction under "Type". */
  static TableRow ofDirection(TableRow header, List<TableRow> rows) {
    if (has(header, Attribute.DIRECTION)
        || has(header, Attribute.ONE_WAY)
        || has(header, Attribute.TWO_WAY)) {
      return header;
    }
    return unknown(header, EdgeListReader.COLUMNS)
        .filter(
            column ->
                holdsOnly(rows, column, cell -> DIRECTION.matcher(Spelling.fold(cell)).matches()))
        .findFirst()
        .map(column -> header.withCell(column, "direction"))
        .orElse(header);
  }

  /** A pair such as "station1" and "station2", or else the first two beside a time or a length. */
  static TableRow ofEnds(TableRow header, List<TableRow> rows) {
    List<String> headings = header.cells().stream().map(Spelling::fold).toList();
    List<Integer> free = unknown(header, Attribute.OF_EDGES).toList();
    // A row of sites such as "dock1,dock2" is no header, and its names come again below.
    if (header.cells().stream().anyMatch(HeadingGuesses::isNumber)
        || rows.stream()
            .anyMatch(
                row ->
                    !row.equals(header)
                        && free.stream()
                            .anyMatch(column -> row.cells().contains(header.cell(column))))) {
      return header;
    }
    for (List<String> marks : END_MARKS) {
      for (int from : free) {
        int to = headings.indexOf(otherEnd(headings.get(from), marks.get(0), marks.get(1)));
        if (free.contains(to)) {
          return ofDirection(header.withCell(from, "from").withCell(to, "to"), rows);
        }
      }
    }
    return free.size() >= 2 && (has(header, Attribute.SECONDS) || has(header, Attribute.METRES))
        ? ofDirection(header.withCell(free.get(0), "from").withCell(free.get(1), "to"), rows)
        : header;
  }

  /** Empty if the heading does not begin or end with the mark. */
  private static String otherEnd(String heading, String mark, String otherMark) {
    boolean leads = heading.startsWith(mark);
    if (!leads && !heading.endsWith(mark)) {
      return "";
    }
    String stem =
        leads
            ? heading.substring(mark.length())
            : heading.substring(0, heading.length() - mark.length());
    return MEASURE.matcher(stem).matches() ? "" : leads ? otherMark + stem : stem + otherMark;
  }

  /** A column such as "Robots" holds the targets, if none says so outright. */
  static TableRow ofTarget(TableRow header, List<TableRow> rows) {
    return has(header, Attribute.TARGET)
        ? header
        : unknown(header, SiteTable.COLUMNS)
            .filter(column -> AMOUNT.matcher(Spelling.fold(header.cell(column))).matches())
            .filter(column -> holdsOnly(rows, column, HeadingGuesses::isNumber))
            .findFirst()
            .map(column -> asTarget(header, column))
            .orElse(header);
  }

  /** Goes by the cells: a column of the map's names, and the only other one that has numbers. */
  static TableRow ofSiteAndTarget(TableRow header, List<TableRow> rows, Predicate<String> isSite) {
    if (header.cells().stream().anyMatch(cell -> isSite.test(cell) || isNumber(cell))) {
      return header;
    }
    TableRow named =
        has(header, Attribute.SITE)
            ? header
            : unknown(header, SiteTable.COLUMNS)
                .filter(column -> rows.stream().anyMatch(row -> isSite.test(row.cell(column))))
                .findFirst()
                .map(column -> header.withCell(column, "site"))
                .orElse(header);
    TableRow guessed = ofTarget(named, rows);
    List<Integer> numeric =
        unknown(guessed, SiteTable.COLUMNS)
            .filter(column -> holdsOnly(rows, column, HeadingGuesses::isNumber))
            .toList();
    return has(guessed, Attribute.TARGET) || has(guessed, Attribute.START) || numeric.size() != 1
        ? guessed
        : asTarget(guessed, numeric.get(0));
  }

  private static TableRow asTarget(TableRow header, int column) {
    return header.withCell(column, header.cell(column).contains("%") ? "target (%)" : "target");
  }

  private static boolean has(TableRow header, Attribute meaning) {
    return header.cells().stream().anyMatch(heading -> meaning.unit(heading).isPresent());
  }

  /** The columns that have a heading with none of these meanings. */
  private static Stream<Integer> unknown(TableRow header, List<Attribute> meanings) {
    return IntStream.range(0, header.cells().size())
        .filter(column -> !header.cell(column).isEmpty())
        .filter(
            column ->
                meanings.stream().allMatch(meaning -> meaning.unit(header.cell(column)).isEmpty()))
        .boxed();
  }

  private static boolean holdsOnly(List<TableRow> rows, int column, Predicate<String> kind) {
    List<String> cells =
        rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
    return !cells.isEmpty() && cells.stream().allMatch(kind);
  }
}
