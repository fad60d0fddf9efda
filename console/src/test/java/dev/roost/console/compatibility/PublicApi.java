package dev.roost.console.compatibility;

import dev.roost.Internal;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.ClassPool;
import javassist.CtBehavior;
import javassist.CtClass;
import javassist.CtConstructor;
import javassist.CtField;
import javassist.CtMember;
import javassist.CtMethod;
import javassist.Modifier;
import javassist.NotFoundException;

/** The library without its code, and without all that is private or marked {@link Internal}. */
final class PublicApi {
  /** Fixed, so that the same classes give the same jar. */
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private static final Set<JApiCompatibilityChangeType> NEW_DUTIES =
      Set.of(
          JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

  private final ClassPool pool = new ClassPool(true);
  private final List<CtClass> types = new ArrayList<>();

  /** Of the library on the class path. */
  PublicApi() throws IOException, NotFoundException, URISyntaxException {
    Path library =
        Path.of(Internal.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(library)) {
      addAll(library);
    } else {
      try (FileSystem jar = FileSystems.newFileSystem(library)) {
        addAll(jar.getPath("/"));
      }
    }
  }

  CtClass type(Class<?> type) throws NotFoundException {
    return pool.get(type.getName());
  }

  Path writeTo(Path jar) throws Exception {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (CtClass type : types) {
        ZipEntry entry = new ZipEntry(type.getName().replace('.', '/') + ".class");
        entry.setTimeLocal(ENTRY_TIME);
        out.putNextEntry(entry);
        out.write(type.toBytecode());
      }
    }
    return jar;
  }

  /** What japicmp says would no longer link or compile. */
  static List<String> breaks(Path earlierJar, Path laterJar) {
    List<JApiClass> compared =
        new JarArchiveComparator(new JarArchiveComparatorOptions())
            .compare(
                new JApiCmpArchive(earlierJar.toFile(), "earlier"),
                new JApiCmpArchive(laterJar.toFile(), "later"));
    List<String> breaks = new ArrayList<>();
    for (JApiClass type : compared) {
      if (type.getOldClass().isPresent()) {
        addBreaks(type, "", type, breaks);
        addBreaks(type, "", type.getSuperclass(), breaks);
        type.getInterfaces().forEach(each -> addBreaks(type, "", each, breaks));
        type.getConstructors().forEach(each -> addBreaks(type, ".new", each, breaks));
        type.getMethods().forEach(each -> addBreaks(type, "." + each.getName(), each, breaks));
        type.getFields().forEach(each -> addBreaks(type, "." + each.getName(), each, breaks));
      }
    }
    return breaks;
  }

  private static void addBreaks(
      JApiClass type, String member, JApiCompatibility element, List<String> breaks) {
    element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .map(change -> change.getType())
        .filter(kind -> isOpen(type) || !NEW_DUTIES.contains(kind))
        .forEach(kind -> breaks.add(type.getFullyQualifiedName() + member + ": " + kind));
  }

  /** Whether users can extend it. japicmp does not know of sealed types. */
  private static boolean isOpen(JApiClass type) {
    CtClass earlier = type.getOldClass().orElseThrow();
    return !Modifier.isFinal(earlier.getModifiers())
        && earlier.getClassFile2().getAttribute("PermittedSubclasses") == null;
  }

  private void addAll(Path root) throws IOException, NotFoundException {
    try (Stream<Path> files = Files.walk(root)) {
      for (String file : files.map(each -> root.relativize(each).toString()).sorted().toList()) {
        if (file.endsWith(".class")) {
          CtClass type = pool.get(file.replace(".class", "").replace('/', '.'));
          if (isPublic(type)) {
            types.add(stripped(type));
          }
        }
      }
    }
  }

  private boolean isPublic(CtClass type) throws NotFoundException {
    CtClass packageInfo = pool.getOrNull(type.getPackageName() + ".package-info");
    return Modifier.isPublic(type.getModifiers())
        && !type.hasAnnotation(Internal.class)
        && (packageInfo == null || !packageInfo.hasAnnotation(Internal.class))
        && (type.getDeclaringClass() == null || isPublic(type.getDeclaringClass()));
  }

  private static CtClass stripped(CtClass type) throws NotFoundException {
    for (CtField field : type.getDeclaredFields()) {
      if (isHidden(field)) {
        type.removeField(field);
      }
    }
    for (CtBehavior behaviour : type.getDeclaredBehaviors()) {
      behaviour.getMethodInfo().removeCodeAttribute();
      if (isHidden(behaviour) && behaviour instanceof CtMethod method) {
        type.removeMethod(method);
      } else if (isHidden(behaviour)) {
        type.removeConstructor((CtConstructor) behaviour);
      }
    }
    return type;
  }

  private static boolean isHidden(CtMember member) {
    int modifiers = member.getModifiers();
    return !(Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
        || member.hasAnnotation(Internal.class);
  }
}
