package dev.roost.document;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
  private static final String TEXT = "site,target\nHalle Süd,10\n";

  @TempDir Path directory;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void readsAnyUnicodeWithAnyLineEnding(String charset, boolean hasMark) throws IOException {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      String saved = (hasMark ? "\uFEFF" : "") + TEXT.replace("\n", ending);

      assertThat(read(saved.getBytes(charset))).isEqualTo(TEXT);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void showsWhatItMadeOfAWindowsCodePage() throws IOException {
    assertThat(read(TEXT.getBytes("windows-1252"))).isEqualTo(TEXT);
    assertThat(warnings).singleElement().asString().contains("file:2:", "Windows-1252", "'Süd'");
  }

  @Test
  void doesNotGuessAtOtherAlphabetsOrDamage() {
    byte[] damaged = TEXT.getBytes(UTF_8);
    damaged[1] = (byte) 0xE9;

    assertRefused(() -> read("a\nСклад".getBytes("windows-1251")), ":2: cannot tell the code page");
    assertRefused(() -> read(damaged), ":1: the file is UTF-8 but for a character");
  }

  @Test
  void believesAnXmlDeclaration() throws IOException {
    String xml = "<?xml version='1.0' encoding='windows-1251'?><a>Склад</a>";

    assertThat(read(xml.getBytes("windows-1251"))).isEqualTo(xml);
    assertThat(warnings).isEmpty();
  }

  @Test
  void saysWhyAFileIsNotText() {
    byte[] wide = ("\uFEFF" + TEXT).getBytes(UTF_16LE);

    assertRefused(() -> read(Arrays.copyOf(wide, 9)), "begins as UTF-16LE");
    assertRefused(() -> read(new byte[] {'P', 'K', 3, 4, 0}), "save it as CSV");
    assertRefused(() -> read(new byte[] {1, 0, 0, 2}), "not a text file");
    assertRefused(() -> TextFiles.read(directory, warnings::add), "is a directory");
    assertRefused(() -> TextFiles.read(directory.resolve("x"), warnings::add), "no such file");
  }

  @Test
  void refusesAHugeFileWithoutReadingIt() throws IOException {
    Path huge = directory.resolve("huge");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(3L << 30);
    }

    assertRefused(() -> TextFiles.read(huge, warnings::add), "limit of 32 MiB");
  }

  @Test
  void replacesTheFileBehindALinkAndKeepsItsPermissions() throws IOException {
    Path file = Files.writeString(directory.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), file);

    TextFiles.write(link, TEXT);

    assertThat(Files.readString(file)).isEqualTo(TEXT);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("file", "link");
  }

  private String read(byte[] bytes) throws IOException {
    return TextFiles.read(Files.write(directory.resolve("file"), bytes), warnings::add);
  }

  private static void assertRefused(ThrowingCallable reading, String cause) {
    assertThatThrownBy(reading).isInstanceOf(InputException.class).hasMessageContaining(cause);
  }
}
