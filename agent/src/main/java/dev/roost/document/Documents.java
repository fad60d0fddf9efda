package dev.roost.document;

import dev.roost.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Parses YAML and JSON. */
public final class Documents {
  private static final int MIN_BUFFER_CHARS = 1 << 12;
  private static final int MAX_BUFFER_CHARS = 1 << 20;

  private Documents() {}

  public static Node read(Path file) {
    return read(file, warning -> {});
  }

  public static Node read(Path file, Consumer<String> warnings) {
    return parse(TextFiles.read(file, warnings), file.toString());
  }

  /** An empty document gives a null node. */
  public static Node parse(String text, String sourceName) {
    DocumentLimits.checkSize(text.length(), sourceName);
    DocumentLimits.estimate(text, sourceName, ",", 1);
    DocumentLimits.estimate(text, sourceName, "- ", 1);
    DocumentLimits.estimate(text, sourceName, ":", 2);
    return DocumentLimits.withinHeap(sourceName, () -> tree(text, sourceName));
  }

  private static Node tree(String text, String sourceName) {
    String yaml = Whitespace.mend(TextDecoding.tidy(text));
    refuseControlCharacters(yaml, sourceName);
    LoadSettings settings =
        LoadSettings.builder()
            .setBufferSize(bufferChars(yaml))
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    try {
      return new TreeBuilder(
              new ParserImpl(settings, new StreamReader(settings, new WholeCharacters(yaml))),
              sourceName)
          .document();
    } catch (MarkedYamlEngineException e) {
      throw explain(e, yaml, sourceName);
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InputException(sourceName + " is not valid YAML or JSON: " + e.getMessage(), e);
    }
  }

  /**
   * The parser copies a long token at each refill, so a small buffer would take quadratic time on a
   * long line. A large one takes ten bytes of heap for each character.
   */
  private static int bufferChars(String yaml) {
    int longestLine = yaml.lines().mapToInt(String::length).max().orElse(0);
    return Math.max(MIN_BUFFER_CHARS, Math.min(longestLine, MAX_BUFFER_CHARS));
  }

  /** The parser fails if a full buffer ends in the middle of a surrogate pair. */
  private static final class WholeCharacters extends StringReader {
    WholeCharacters(String text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      // It then has room to fetch the second half itself.
      return super.read(buffer, offset, length > 1 ? length - 1 : length);
    }
  }

  private static void refuseControlCharacters(String yaml, String source) {
    for (int i = 0; i < yaml.length(); i = yaml.offsetByCodePoints(i, 1)) {
      int c = yaml.codePointAt(i);
      if (!StreamReader.isPrintable(c)) {
        throw new SourceLine(source, TextDecoding.lineAt(yaml, i))
            .error("delete the invisible character " + Spelling.quote(Character.toString(c)));
      }
    }
  }

  private static InputException explain(MarkedYamlEngineException e, String yaml, String source) {
    int line = e.getProblemMark().map(Mark::getLine).orElse(0);
    int opened = e.getContextMark().map(Mark::getLine).orElse(line);
    String context =
        opened == line ? "" : " (" + e.getContext() + " from line " + (opened + 1) + ")";
    String culprit = yaml.lines().skip(line).findFirst().orElse("");
    String fix =
        culprit.startsWith("\t")
            ? "indent with spaces, not tabs"
            : "check the indentation, commas and brackets, and put quotes around a name that"
                + " holds any of # : , [ ] { } & * ! @ %";
    return new SourceLine(source, line + 1)
        .error("not valid YAML or JSON: " + e.getProblem().strip() + context + "; " + fix);
  }
}
