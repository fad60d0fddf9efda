package dev.roost.harness.released;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Prefers a jar's classes to today's classes of the same names. It also loads the rest of the class
 * path anew, so that a user's law links against the jar's classes.
 */
final class JarFirstLoader extends ClassLoader {
  /** The types in which the two sides speak to each other. */
  private static final List<String> SHARED_PACKAGES =
      List.of("dev.roost.harness.released.", "dev.roost.proto.", "com.google.protobuf.");

  private final Map<String, byte[]> files = new HashMap<>();

  JarFirstLoader(InputStream jar) throws IOException {
    super(JarFirstLoader.class.getClassLoader());
    ZipInputStream zip = new ZipInputStream(jar);
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      files.put(entry.getName(), zip.readAllBytes());
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (SHARED_PACKAGES.stream().anyMatch(name::startsWith)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try {
      return getPlatformClassLoader().loadClass(name);
    } catch (ClassNotFoundException notJavasOwn) {
      byte[] code = codeOf(name);
      return defineClass(name, code, 0, code.length);
    }
  }

  private byte[] codeOf(String name) throws ClassNotFoundException {
    String file = name.replace('.', '/') + ".class";
    byte[] frozen = files.get(file);
    if (frozen != null) {
      return frozen;
    }
    try (InputStream code = getParent().getResourceAsStream(file)) {
      if (code == null) {
        throw new ClassNotFoundException(name);
      }
      return code.readAllBytes();
    } catch (IOException unreadable) {
      throw new ClassNotFoundException(name, unreadable);
    }
  }
}
