package dev.roost.console.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.InputException;
import dev.roost.document.TextFiles;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.regex.Pattern;

/** The secret that admits a viewer. It appears in no message. */
final class Token {
  static final String VARIABLE = "ROOST_MONITOR_TOKEN";

  /** Too long to guess, and fit for an HTTP header. */
  private static final Pattern SOUND = Pattern.compile("[!-~]{16,512}");

  private final byte[] secret;

  Token(String text, String source) {
    String token = text.strip();
    if (!SOUND.matcher(token).matches()) {
      throw new InputException(
          source
              + " must hold one token of 16 to 512 ASCII characters with no spaces;"
              + " 'openssl rand -hex 16' makes one");
    }
    secret = token.getBytes(UTF_8);
  }

  static Token read(Path file) {
    return new Token(TextFiles.read(file, warning -> {}), file.toString());
  }

  static Optional<Token> fromEnvironment() {
    return Optional.ofNullable(System.getenv(VARIABLE)).map(text -> new Token(text, VARIABLE));
  }

  /** Takes the same time wherever the two differ. */
  boolean matches(String offered) {
    return MessageDigest.isEqual(offered.getBytes(UTF_8), secret);
  }
}
