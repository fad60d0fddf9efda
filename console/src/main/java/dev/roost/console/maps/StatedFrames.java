package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.document.Spelling;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Says so where a file names a frame or a unit for all its values, and no reader uses that. */
final class StatedFrames {
  private static final Pattern KEY =
      Pattern.compile(
          ".*(crs(name)?|srs(name)?|epsg|units?|frame(id)?|projection|coordinatesystem|offset[xy]?)"
              + "|(input)?scale|resolution|origin|transform");
  private static final Pattern NOTHING_TO_DO =
      Pattern.compile("(?i)m|met(re|er)s?|s|seconds?|0(\\.0)?");

  /** Such mappings hold more of what is said of the whole file. */
  private static final Set<String> GROUPS =
      Set.of("parameters", "properties", "metadata", "metainformation");

  private StatedFrames() {}

  /** {@code used} are the folded keys that the reader has taken into account. */
  static void noteUnused(Node mapping, Set<String> used, ImportNotes notes) {
    if (!mapping.isMapping()) {
      return;
    }
    for (Node.Entry entry : mapping.entries()) {
      if (GROUPS.contains(Spelling.fold(entry.name()))) {
        noteUnused(entry.value(), used, notes);
      } else if (!used.contains(Spelling.fold(entry.name()))) {
        noteUnused(entry.name(), entry.value(), notes);
      }
    }
  }

  static void noteUnused(Map<String, Node> attributes, ImportNotes notes) {
    attributes.forEach((key, value) -> noteUnused(key, value, notes));
  }

  static void noteUnused(String key, Node value, ImportNotes notes) {
    if (KEY.matcher(Spelling.fold(key)).matches()
        && !value.isBlank()
        && !(value.isScalar() && NOTHING_TO_DO.matcher(value.text()).matches())) {
      notes.add(
          "did not use the file's own frame or units (--scale multiplies positions)",
          value.isScalar() ? key + " = " + value.text() : key);
    }
  }
}
