package dev.roost.adapter.drive.catalog;

import dev.roost.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits text at white space. Quotes of either kind group; nothing else is special. */
final class QuotedWords {
  private static final Pattern PIECE = Pattern.compile("\\s+|'[^']*'|\"[^\"]*\"|[^\\s'\"]+|['\"]");

  private QuotedWords() {}

  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    boolean inWord = false;
    for (Matcher matcher = PIECE.matcher(text); matcher.find(); ) {
      String piece = matcher.group();
      if (piece.isBlank()) {
        inWord = false;
        continue;
      }
      if (piece.equals("'") || piece.equals("\"")) {
        throw new InputException(
            "the drive setting has an unmatched %s; close it, or put it in the other kind of quotes"
                .formatted(piece));
      }
      boolean quoted = piece.startsWith("'") || piece.startsWith("\"");
      String start = inWord ? words.remove(words.size() - 1) : "";
      words.add(start + (quoted ? piece.substring(1, piece.length() - 1) : piece));
      inWord = true;
    }
    return words;
  }
}
