package dev.roost.console.maps;

import dev.roost.InputException;
import dev.roost.document.DocumentLimits;
import dev.roost.document.Node;
import dev.roost.document.SourceLine;
import dev.roost.document.Spelling;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words and symbols of Graphviz's DOT language, one at a time. */
final class DotTokens {
  private static final Pattern GAP =
      Pattern.compile("(?:[\\s\\h]++|(?://|#)[^\\n]*+|/\\*(?s:.*?)\\*/)*+");
  private static final Pattern BARE =
      Pattern.compile("-?[.\\d][.\\w\\P{ASCII}]*+|[\\w\\P{ASCII}]++");
  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]++|\\\\(?s:.))*+)\"");

  private final String text;
  private final Matcher matcher;
  private final DocumentLimits limits = new DocumentLimits();
  private SourceLine place;
  private int offset;

  DotTokens(String text, String source) {
    this.text = text;
    matcher = GAP.matcher(text);
    place = new SourceLine(source, 1);
    advanceTo(0);
  }

  static boolean beginsGraph(String text) {
    DotTokens tokens = new DotTokens(text, "");
    tokens.keyword("strict");
    if (!tokens.keyword("graph") && !tokens.keyword("digraph")) {
      return false;
    }
    if (tokens.sees(QUOTED) || tokens.sees(BARE)) {
      tokens.advanceTo(tokens.matcher.end());
    }
    return tokens.sees("{");
  }

  SourceLine place() {
    return place;
  }

  boolean atEnd() {
    return offset == text.length();
  }

  boolean sees(String symbol) {
    return text.startsWith(symbol, offset);
  }

  /** Consumes the symbol, if it is next. */
  boolean symbol(String symbol) {
    boolean isNext = sees(symbol);
    if (isNext) {
      advanceTo(offset + symbol.length());
    }
    return isNext;
  }

  /** Consumes the keyword, if it is next. */
  boolean keyword(String keyword) {
    boolean isNext = sees(BARE) && matcher.group().equalsIgnoreCase(keyword);
    if (isNext) {
      advanceTo(matcher.end());
    }
    return isNext;
  }

  void expect(String symbol) {
    if (!symbol(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  /** Consumes a name or a value. Messages about it call it {@code label}. */
  Node id(String label) {
    SourceLine start = place;
    if (sees("<")) {
      return Node.of(html(), start, label);
    }
    if (sees(BARE)) {
      String word = matcher.group();
      advanceTo(matcher.end());
      return Node.of(word, start, label);
    }
    StringBuilder joined = new StringBuilder();
    do {
      if (!sees(QUOTED)) {
        throw unexpected(sees("\"") ? "a closing quote" : "a name");
      }
      joined.append(matcher.group(1).replace("\\\n", "").replace("\\\"", "\""));
      advanceTo(matcher.end());
    } while (symbol("+"));
    return Node.of(joined.toString(), start, label);
  }

  private String html() {
    int depth = 0;
    for (int end = offset; end < text.length(); end++) {
      depth += text.charAt(end) == '<' ? 1 : text.charAt(end) == '>' ? -1 : 0;
      if (depth == 0) {
        String markup = text.substring(offset + 1, end);
        advanceTo(end + 1);
        return markup.replaceAll("(?:<[^<>]*+>|\\s)++", " ").strip();
      }
    }
    throw unexpected("a closing '>'");
  }

  private InputException unexpected(String expected) {
    String rest = text.substring(offset).lines().findFirst().orElse("");
    return place.error(
        "not valid DOT: expected "
            + expected
            + " at "
            + (atEnd() ? "the end of the file" : Spelling.quote(rest))
            + "; a name with other signs than letters, digits and _ needs quotes");
  }

  private boolean sees(Pattern token) {
    return matcher.usePattern(token).region(offset, text.length()).lookingAt();
  }

  private void advanceTo(int endOfToken) {
    int start = offset;
    offset = endOfToken;
    offset = sees(GAP) ? matcher.end() : offset;
    int line = place.line();
    for (int i = start; i < offset; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    place = line == place.line() ? place : new SourceLine(place.source(), line);
    limits.count(1, place);
  }
}
