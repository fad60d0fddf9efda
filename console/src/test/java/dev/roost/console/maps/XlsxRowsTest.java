package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxRowsTest {
  @TempDir Path directory;

  @Test
  void readsAMapAndItsTargetsFromTheSheetsThatHoldThem() throws IOException {
    Path book =
        workbook(
            sheets -> {
              Worksheet draft =
                  fill(sheets.newWorksheet("Draft"), new Object[][] {{"from", "to"}, {"X", "Y"}});
              Worksheet lanes =
                  fill(
                      sheets.newWorksheet("Lanes"),
                      new Object[][] {
                        {"Hall 2"},
                        {},
                        {"From", "To", null, "Time", "One way"},
                        {"01", 7, null, 90.0 / 86_400, true},
                        {7, "Süd", null, 1.125, false}
                      });
              lanes.style(3, 3).format("h:mm:ss").set();
              draft.setVisibilityState(VisibilityState.HIDDEN);
              fill(
                  sheets.newWorksheet("Shift"),
                  new Object[][] {{"Site", "Target"}, {7, 0.25}, {"Süd", 0.75}});
            });

    ImportOutput outcome = ImportOutput.of("import", book, "--targets", book);

    assertThat(outcome.edges()).containsExactly("01 -> 7 90.0", "7 -> Süd 1.125", "Süd -> 7 1.125");
    assertThat(outcome.mission().targetCounts(4)).containsExactly(0, 1, 3);
    assertThat(outcome.err()).contains("sheet: 'Lanes', 'Shift'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mm:ss                      | 86400
          mm:ss.0                    | 86400
          [h]:mm:ss                  | 86400
          [s]                        | 86400
          [ss].00                    | 86400
          [m]                        | 86400
          [h]                        | 86400
          [m]"m "ss"s"               | 86400
          mm"."ss                    | 86400
          h\\.mm\\.ss                | 86400
          h"時"mm"分"ss"秒"          | 86400
          [$-F400]h:mm:ss\\ AM/PM    | 86400
          [Red][>0]m:ss;@            | 86400
          d "days" hh:mm:ss          | 86400
          yyyy-mm-dd hh:mm:ss        | 86400
          0.0" min"                  | 60
          0.0\\ \\m\\i\\n            | 60
          General" h"                | 3600
          0" s"                      | 1
          0.00" (h:m)"               | 1
          [Red]#,##0.00_);(#,##0.00) | 1
          0.00E+00                   | 1
          """)
  void readsATimeInAnyFormat(String format, double secondsPerUnit) throws IOException {
    assertThat(ImportOutput.of("import", oneTime(90 / secondsPerUnit, format), "--one-way").edges())
        .containsExactly("A -> B 90.0");
  }

  @Test
  void knowsTheBuiltInFormatsThatAFileNamesOnlyByNumber() {
    assertThat(IntStream.of(18, 19, 20, 21, 22, 32, 33, 45, 46, 47, 55, 56))
        .allSatisfy(
            id -> assertThat(new CellFormat(id, null).text(0.5, false)).isEqualTo("43200000 ms"));
    assertThat(new CellFormat(2, null).text(0.5, false)).isEqualTo("0.5");
  }

  @Test
  void doesNotHideWhatASpreadsheetMadeOfATypedValue() throws IOException {
    ImportOutput.of("import", oneTime(45_413, "d-mmm")).assertRefused("book.xlsx:2:", "2024-05-01");
    assertThat(ImportOutput.of("import", oneTime(1.5 / 24, "h:mm")).err())
        .contains("1:30 for hours and minutes");
  }

  private Path oneTime(double value, String format) throws IOException {
    return workbook(
        sheets ->
            fill(
                    sheets.newWorksheet("l"),
                    new Object[][] {{"from", "to", "time"}, {"A", "B", value}})
                .style(1, 2)
                .format(format)
                .set());
  }

  @Test
  void readsAMatrix() throws IOException {
    Path book =
        workbook(
            sheets ->
                fill(
                    sheets.newWorksheet("m"),
                    new Object[][] {{null, "A", "B"}, {"A", 0, 3}, {"B", 4, 0}}));
    assertThat(ImportOutput.of("import", book).edges()).containsExactly("A -> B 3.0", "B -> A 4.0");
  }

  @Test
  void aFormulaWithNoResultIsAnErrorAtItsRow() throws IOException {
    Path book =
        workbook(
            sheets ->
                fill(sheets.newWorksheet("l"), new Object[][] {{"from", "to", "time"}, {"A", "B"}})
                    .formula(1, 2, "1+2"));
    ImportOutput.of("import", book).assertRefused("book.xlsx:2:", "=1+2");
  }

  @Test
  void refusesWhatIsNoWholeWorkbook() throws IOException {
    Path book = workbook(sheets -> sheets.newWorksheet("empty"));
    Files.write(book, Arrays.copyOf(Files.readAllBytes(book), 500));
    ImportOutput.of("import", book).assertRefused("not a whole .xlsx workbook");

    Files.write(book, HexFormat.of().parseHex("d0cf11e0a1b11ae100"));
    ImportOutput.of("import", book).assertRefused("is an .xls file");

    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(book))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int mebibyte = 0; mebibyte <= 128; mebibyte++) {
        zip.write(new byte[1 << 20]);
      }
    }
    ImportOutput.of("import", book).assertRefused("limit of 128 MiB");
  }

  private Path workbook(Consumer<Workbook> content) throws IOException {
    Path file = directory.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", null)) {
      content.accept(book);
    }
    return file;
  }

  private static Worksheet fill(Worksheet sheet, Object[][] rows) {
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        Object value = rows[row][column];
        if (value instanceof Number number) {
          sheet.value(row, column, number);
        } else if (value instanceof Boolean flag) {
          sheet.value(row, column, flag);
        } else if (value != null) {
          sheet.value(row, column, value.toString());
        }
      }
    }
    return sheet;
  }
}
