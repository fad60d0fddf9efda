package dev.roost.console.logs.export;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Takes the rows of one table. A cell is text, a number, a flag, JSON, or null for no value. */
interface RowWriter {
  void add(@Nullable Object[] cells) throws IOException;
}
