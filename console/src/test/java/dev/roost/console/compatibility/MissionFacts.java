package dev.roost.console.compatibility;

import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Every value of every stored mission, as it is read, and again after it has been rewritten. */
final class MissionFacts {
  private static final Set<String> GETTERS_SINCE_THE_SECOND_RELEASE =
      Set.of("missingAfterSeconds", "battery", "sharedCapacities", "orders");

  private MissionFacts() {}

  static void add(Release release, Facts facts) throws IOException, ReflectiveOperationException {
    for (Path folder : List.of(release.given(), release.written())) {
      try (Stream<Path> files = Files.list(folder.resolve("missions"))) {
        for (Path file : files.toList()) {
          String name = file.getFileName().toString();
          Mission mission = MissionReader.read(file, warning -> {});
          add(name, mission, facts);
          add(name, MissionReader.parse(MissionWriter.write(mission), name, warning -> {}), facts);
        }
      }
    }
  }

  private static void add(String file, Mission mission, Facts facts)
      throws ReflectiveOperationException {
    add(file + " name", mission.name(), facts);
    add(file + " robots", mission.robots(), facts);
    add(file + " duration", mission.durationSeconds(), facts);
    add(file + " zones", mission.zoneBrokers(), facts);
    add(file + " sites", mission.sites(), facts);
    add(file + " edges", mission.graph().edges(), facts);
    add(file + " target counts", Arrays.toString(mission.targetCounts(mission.robots())), facts);
    add(file + " start counts", Arrays.toString(mission.startCounts(mission.robots())), facts);
    add(file + " law", mission.law(), facts);
    add(file + " law.type", mission.law().type(), facts);
    add(file + " law.reach", Laws.of(mission).reach(), facts);
    for (Method getter : Mission.class.getMethods()) {
      if (GETTERS_SINCE_THE_SECOND_RELEASE.contains(getter.getName())) {
        add(file + " " + getter.getName(), getter.invoke(mission), facts);
      }
    }
  }

  /** Records are taken apart, so that a component that a later release adds is only an addition. */
  private static void add(String path, Object value, Facts facts)
      throws ReflectiveOperationException {
    if (value instanceof Optional<?> maybe && maybe.isPresent()) {
      add(path, maybe.get(), facts);
    } else if (value instanceof Record parts) {
      for (RecordComponent part : parts.getClass().getRecordComponents()) {
        add(path + "." + part.getName(), part.getAccessor().invoke(parts), facts);
      }
    } else if (value instanceof List<?> items
        && items.stream().anyMatch(Record.class::isInstance)) {
      facts.is(path + ".size", String.valueOf(items.size()));
      for (int i = 0; i < items.size(); i++) {
        add(path + "[" + i + "]", items.get(i), facts);
      }
    } else {
      facts.is(path, String.valueOf(value));
    }
  }
}
