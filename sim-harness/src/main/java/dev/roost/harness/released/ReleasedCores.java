package dev.roost.harness.released;

import dev.roost.RunException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds a released core by its version. Only jars that ship with Roost are ever loaded. */
public final class ReleasedCores {
  private static final String ENTRY_POINT = "dev.roost.frozen.FrozenCore";
  private static final Map<Integer, Optional<LoggedCore>> LOADED = new ConcurrentHashMap<>();

  private ReleasedCores() {}

  /** Empty for today's core, and for one that is newer. */
  public static Optional<LoggedCore> find(int coreVersion) {
    return LOADED.computeIfAbsent(coreVersion, ReleasedCores::load);
  }

  private static Optional<LoggedCore> load(int coreVersion) {
    String name = "core-" + coreVersion + ".jar";
    try (InputStream jar = ReleasedCores.class.getResourceAsStream(name)) {
      if (jar == null) {
        return Optional.empty();
      }
      Class<?> entryPoint = new JarFirstLoader(jar).loadClass(ENTRY_POINT);
      return Optional.of((LoggedCore) entryPoint.getConstructor().newInstance());
    } catch (IOException | ReflectiveOperationException e) {
      throw new RunException("Roost's own " + name + " is damaged; install Roost again", e);
    }
  }
}
