package dev.roost.console.brokers;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.roost.RunException;
import dev.roost.document.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** A folder of the output. A file is never seen half written, nor a secret by other users. */
record ProvisionFolder(Path root) {
  ProvisionFolder child(String name) {
    return new ProvisionFolder(path(name));
  }

  Path path(String name) {
    return root.resolve(name);
  }

  boolean has(String name) {
    return Files.exists(path(name));
  }

  String read(String name) {
    return TextFiles.read(path(name), warning -> {});
  }

  void write(String name, String text) {
    write(name, text, "rw-r--r--");
  }

  void writeSecret(String name, String text) {
    write(name, text, "rw-------");
  }

  private void write(String name, String text, String mode) {
    try {
      Files.createDirectories(root);
      // A temporary file is the owner's alone from its first byte.
      Path draft = Files.createTempFile(root, name, ".part");
      try {
        Files.writeString(draft, text);
        if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString(mode));
        }
        Files.move(draft, path(name), ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new RunException(
          "cannot write %s (%s); check the path, its permissions and the free space"
              .formatted(path(name), e.getClass().getSimpleName()),
          e);
    }
  }
}
