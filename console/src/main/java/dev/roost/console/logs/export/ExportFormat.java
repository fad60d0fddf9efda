package dev.roost.console.logs.export;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.roost.console.report.CsvTable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a table is spelled. The name is also the extension of its files. */
public enum ExportFormat {
  CSV,
  JSONL;

  RowWriter open(Writer out, List<String> columns) throws IOException {
    if (this == CSV) {
      return new CsvTable(out, columns.toArray(String[]::new))::row;
    }
    return cells -> {
      JsonObject row = new JsonObject();
      for (int i = 0; i < cells.length; i++) {
        row.add(columns.get(i), json(cells[i]));
      }
      out.append(row.toString()).append('\n');
    };
  }

  private static @Nullable JsonElement json(@Nullable Object cell) {
    if (cell instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? new JsonPrimitive(number) : null;
    } else if (cell instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (cell instanceof JsonElement json) {
      return json;
    }
    return cell == null ? null : new JsonPrimitive(cell.toString());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
