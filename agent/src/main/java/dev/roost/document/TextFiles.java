package dev.roost.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import dev.roost.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Consumer;

/** Reads and writes users' text files. */
public final class TextFiles {

  private TextFiles() {}

  /** The file's text, in whatever encoding it was saved, with every line ending as {@code \n}. */
  public static String read(Path file, Consumer<String> warnings) {
    String source = file.toString();
    return DocumentLimits.withinHeap(
        source, () -> TextDecoding.decode(bytes(file), source, warnings));
  }

  private static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a directory; name a file in it");
    }
    try (InputStream in = Files.newInputStream(file)) {
      DocumentLimits.checkSize(Files.size(file), file.toString());
      // A pipe has no size until it has been read.
      byte[] bytes = in.readNBytes(DocumentLimits.MAX_BYTES + 1);
      DocumentLimits.checkSize(bytes.length, file.toString());
      return bytes;
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ": " + reason(e), e);
    }
  }

  /** Writes UTF-8, all or nothing: a failure leaves an earlier file of this name as it was. */
  public static void write(Path file, String text) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a directory; name a file to write");
    }
    try {
      if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), text);
      } else if (Files.exists(file)) {
        Files.writeString(file, text, UTF_8); // a pipe or a device cannot be replaced
      } else {
        Path directory = file.toAbsolutePath().getParent();
        if (!Files.exists(directory)) {
          Files.createDirectories(directory);
        }
        replace(file, text);
      }
    } catch (IOException e) {
      throw new InputException("cannot write " + file + ": " + reason(e), e);
    }
  }

  private static void replace(Path file, String text) throws IOException {
    Path draft = file.resolveSibling(".roost-" + UUID.randomUUID() + ".tmp");
    try {
      if (Files.exists(file)) {
        Files.copy(file, draft, COPY_ATTRIBUTES); // keeps its permissions
      }
      Files.writeString(draft, text, UTF_8);
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String reason(IOException problem) {
    if (problem instanceof NoSuchFileException) {
      return "there is no such file; check the path";
    }
    if (problem instanceof AccessDeniedException) {
      return "permission denied";
    }
    return problem instanceof FileSystemException refusal && refusal.getReason() != null
        ? refusal.getReason()
        : String.valueOf(problem.getMessage());
  }
}
