package dev.roost.console.maps;

import dev.roost.InputException;
import dev.roost.document.DocumentLimits;
import dev.roost.document.SourceLine;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the visible sheets of an Excel workbook, with each formula's last result. */
final class XlsxRows {
  private static final int MAX_UNPACKED_MEBIBYTES = 128;
  private static final int SIGNATURE_BYTES = 8;

  private XlsxRows() {}

  /** Whether the file is a workbook. One of an older kind is refused. */
  static boolean isWorkbook(Path file) {
    // A pipe can be read only once, and a workbook cannot be read from one.
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = Arrays.copyOf(in.readNBytes(SIGNATURE_BYTES), SIGNATURE_BYTES);
      if (ReadableWorkbook.isOLE2Header(start)) {
        throw new InputException(
            file + " is an .xls file, or has a password; save it as .xlsx or CSV, with none");
      }
      return ReadableWorkbook.isOOXMLZipHeader(start);
    } catch (IOException unreadable) {
      return false; // Reading it as text reports this better.
    }
  }

  static List<CellGrid> grids(Path file, ImportNotes notes) {
    return DocumentLimits.withinHeap(file.toString(), () -> read(file, notes));
  }

  private static List<CellGrid> read(Path file, ImportNotes notes) {
    try (ReadableWorkbook workbook = open(file)) {
      List<Sheet> sheets =
          workbook
              .getSheets()
              .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
              .toList();
      DocumentLimits limits = new DocumentLimits();
      List<CellGrid> grids = new ArrayList<>();
      for (Sheet sheet : sheets) {
        SheetText text = new SheetText(workbook.isDate1904());
        List<TableRow> rows = rows(sheet, text, file.toString(), limits);
        grids.add(
            new CellGrid(
                rows.subList(0, Math.min(rows.size(), CellGrid.HEAD_ROWS)),
                () -> {
                  if (sheets.size() > 1) {
                    notes.add("read only the workbook's sheet", sheet.getName());
                  }
                  if (text.hasHoursAndMinutes) {
                    notes.add(
                        "took cells that show a time such as 1:30 for hours and minutes, as the workbook does");
                  }
                  return rows;
                }));
      }
      return grids;
    } catch (InputException pastALimit) {
      throw pastALimit;
    } catch (IOException | RuntimeException broken) {
      throw new InputException(
          file + " is not a whole .xlsx workbook; save it as .xlsx or CSV again", broken);
    }
  }

  /** The library unpacks without a limit, and needs styles if it is to give formats. */
  private static ReadableWorkbook open(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      long room = (long) MAX_UNPACKED_MEBIBYTES << 20;
      for (ZipEntry part : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(part)) {
          room -= in.skip(room + 1);
        }
        if (room < 0) {
          throw new InputException(
              "%s unpacks to more than the limit of %s MiB; save the one sheet by itself"
                  .formatted(file, MAX_UNPACKED_MEBIBYTES));
        }
      }
      boolean hasStyles = zip.getEntry("xl/styles.xml") != null;
      return new ReadableWorkbook(
          file.toFile(), new ReadingOptions(hasStyles, /* cellInErrorIfParseError= */ true));
    }
  }

  private static List<TableRow> rows(
      Sheet sheet, SheetText text, String source, DocumentLimits limits) throws IOException {
    List<TableRow> rows = new ArrayList<>();
    try (Stream<Row> all = sheet.openStream()) {
      all.forEach(
          row -> {
            SourceLine place = new SourceLine(source, row.getRowNum());
            limits.count(1 + row.getCellCount(), place);
            TableRow.of(row.stream().map(text::of).toList(), place).ifPresent(rows::add);
          });
    }
    return rows;
  }

  /** Turns one sheet's cells into text. */
  private static final class SheetText {
    private final boolean countsFrom1904;
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private boolean hasHoursAndMinutes;

    SheetText(boolean countsFrom1904) {
      this.countsFrom1904 = countsFrom1904;
    }

    String of(@Nullable Cell cell) {
      if (cell == null) {
        return "";
      }
      if (cell.getValue() instanceof BigDecimal number) {
        CellFormat format =
            formats.computeIfAbsent(
                cell.getDataFormatId(), id -> new CellFormat(id, cell.getDataFormatString()));
        hasHoursAndMinutes |= format.showsHoursAndMinutes();
        return format.text(number.doubleValue(), countsFrom1904);
      }
      // A formula that was never worked out must not pass for an empty cell.
      return cell.getValue() == null && cell.getFormula() != null
          ? "=" + cell.getFormula()
          : cell.getText();
    }
  }
}
