package dev.roost.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.InputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out a file's encoding from its bytes. */
final class TextDecoding {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** UTF-32 comes first, as its little-endian mark begins with that of UTF-16. */
  private static final List<Charset> UNICODE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\w[\\w.-]*)");
  private static final Pattern NON_ASCII_WORD =
      Pattern.compile("\\w{0,20}[^\\x00-\\x7F][\\w\\P{ASCII}]{0,20}");

  /** What another alphabet looks like in Windows-1252, and Western text does not. */
  private static final Pattern GARBLED = Pattern.compile("[^\\x00-\\x7F\\xA0]{3,20}|\\uFFFD");

  private static final char UNDECODABLE = '\uFFFD';

  private TextDecoding() {}

  static String decode(byte[] bytes, String source, Consumer<String> warnings) {
    String head = new String(bytes, 0, Math.min(bytes.length, 256), ISO_8859_1);
    if (head.startsWith("PK\3\4") || head.startsWith("\320\317\21\340")) {
      throw new InputException(
          source + " is a workbook or an archive, not text; save it as CSV, or unpack it");
    }
    Optional<Charset> marked = marked(head).or(() -> wide(head));
    Optional<String> certain =
        marked.isPresent()
            ? strictly(bytes, marked.get())
            : strictly(bytes, UTF_8).or(() -> declared(head).flatMap(set -> strictly(bytes, set)));
    String text = tidy(certain.orElseGet(() -> new String(bytes, WINDOWS_1252)));
    if (certain.isEmpty() && marked.isPresent()) {
      throw new InputException(
          source + " begins as " + marked.get() + " but does not go on so; save it again as UTF-8");
    }
    if (text.indexOf('\0') >= 0) {
      throw new InputException(source + " is not a text file; is it the right one?");
    }
    if (certain.isEmpty()) {
      refuseDamagedUtf8(bytes, source);
      warnOfGuess(text, source, warnings);
    }
    return text;
  }

  /** Drops byte-order marks and the DOS end-of-file mark, and ends every line with {@code \n}. */
  static String tidy(String text) {
    int start = 0;
    while (text.startsWith(BYTE_ORDER_MARK, start)) {
      start++;
    }
    int end = text.length() - (text.endsWith("\032") ? 1 : 0);
    return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  static int lineAt(String text, int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }

  private static Optional<Charset> marked(String head) {
    return UNICODE.stream()
        .filter(set -> head.startsWith(new String(BYTE_ORDER_MARK.getBytes(set), ISO_8859_1)))
        .findFirst();
  }

  /** UTF-16 without a mark shows in the zero half of each ASCII character. */
  private static Optional<Charset> wide(String head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    return Math.abs(zeros[0] - zeros[1]) > head.length() / 8
        ? Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE)
        : Optional.empty();
  }

  private static Optional<Charset> declared(String head) {
    Matcher xml = XML_ENCODING.matcher(head);
    return xml.lookingAt() && Charset.isSupported(xml.group(1))
        ? Optional.of(Charset.forName(xml.group(1)))
        : Optional.empty();
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException otherEncoding) {
      return Optional.empty();
    }
  }

  private static void refuseDamagedUtf8(byte[] bytes, String source) {
    String text = tidy(new String(bytes, UTF_8));
    long bad = text.chars().filter(c -> c == UNDECODABLE).count();
    long good = text.chars().filter(c -> c > Byte.MAX_VALUE).count() - bad;
    if (good >= bad) {
      throw new SourceLine(source, lineAt(text, text.indexOf(UNDECODABLE)))
          .error("the file is UTF-8 but for a character here; type it again, and save as UTF-8");
    }
  }

  private static void warnOfGuess(String text, String source, Consumer<String> warnings) {
    Matcher garbled = GARBLED.matcher(text);
    if (garbled.find()) {
      throw new SourceLine(source, lineAt(text, garbled.start()))
          .error(
              "cannot tell the code page: Windows-1252 would give "
                  + Spelling.quote(garbled.group())
                  + "; save the file as UTF-8");
    }
    Matcher word = NON_ASCII_WORD.matcher(text);
    if (word.find()) {
      warnings.accept(
          new SourceLine(source, lineAt(text, word.start()))
              .locate(
                  "this is not UTF-8, so it was read as Windows-1252, which gives "
                      + Spelling.quote(word.group())
                      + "; if that is wrong, save the file as UTF-8"));
    }
  }
}
