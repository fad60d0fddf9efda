package dev.roost.law;

import static java.util.stream.Collectors.joining;

import dev.roost.InputException;
import dev.roost.Internal;
import dev.roost.document.Spelling;
import dev.roost.mission.LawSpec;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The laws that {@link LawProvider}s on the class path offer. A mission's name for a law is only
 * ever a key into this table, and never the name of a class.
 */
@Internal
public final class InstalledLaws {
  /** A service loader need not get past a fault, so the search must end by itself. */
  private static final int MOST_FAULTS = 20;

  private final Map<String, List<LawProvider>> providers = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();

  /** Searched when first needed, so that a mission with a built-in law runs no provider's code. */
  private static final class OnClassPath {
    static final InstalledLaws LAWS = new InstalledLaws(LawProvider.class.getClassLoader());
  }

  InstalledLaws(ClassLoader loader) {
    Iterator<LawProvider> found = ServiceLoader.load(LawProvider.class, loader).iterator();
    while (faults.size() < MOST_FAULTS) {
      try {
        if (!found.hasNext()) {
          return;
        }
        add(found.next());
      } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
        // One broken jar must not take the laws of the others with it.
        Throwable cause = broken.getCause();
        faults.add(broken.getMessage() + (cause == null ? "" : ": " + cause));
      }
    }
  }

  public static InstalledLaws onClassPath() {
    return OnClassPath.LAWS;
  }

  private void add(LawProvider provider) {
    String name = provider.name();
    LawSpec.Custom.faultOfName(name)
        .ifPresentOrElse(
            fault -> faults.add(provider.getClass().getName() + ": " + fault),
            () -> providers.computeIfAbsent(name, any -> new ArrayList<>()).add(provider));
  }

  public boolean has(String name) {
    return providers.containsKey(name);
  }

  /** The built-in laws, and then these. */
  public List<String> withBuiltIn() {
    return Stream.concat(LawSpec.TYPES.stream(), providers.keySet().stream()).toList();
  }

  /**
   * The one provider of this law.
   *
   * @throws InputException if there is none, or more than one
   */
  public LawProvider provider(String name) {
    List<LawProvider> offers = providers.getOrDefault(name, List.of());
    if (offers.isEmpty()) {
      throw new InputException(absence(name));
    }
    if (offers.size() > 1) {
      throw new InputException(
          "the law '%s' is provided by %s; take all but one off the class path"
              .formatted(
                  name,
                  offers.stream()
                      .map(each -> each.getClass().getName())
                      .collect(joining(" and "))));
    }
    return offers.get(0);
  }

  private String absence(String name) {
    String installed =
        providers.isEmpty() ? "" : " (there is only " + String.join(", ", providers.keySet()) + ")";
    return "the law %s is not installed here%s; put its jar on ROOST_CLASSPATH, or on a robot into /etc/roost/laws%s"
        .formatted(
            Spelling.quote(name),
            installed,
            faults.isEmpty() ? "" : ". A provider could not be loaded: " + faults.get(0));
  }
}
