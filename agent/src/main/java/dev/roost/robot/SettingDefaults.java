package dev.roost.robot;

import dev.roost.InputException;
import dev.roost.document.Documents;
import dev.roost.document.Fields;
import dev.roost.document.Node;
import dev.roost.document.SourceLine;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Fills in what a command line leaves out: {@code --state-dir} comes from {@code ROOST_STATE_DIR},
 * or else from {@code state_dir} in the config file.
 */
final class SettingDefaults {
  private static final Path HERE = Path.of("");

  /** The arguments that have no value yet, by key. */
  private final Map<String, ArgSpec> unset = new LinkedHashMap<>();

  private final String[] fileKeys;
  private final Set<String> fromFile = new HashSet<>();
  private Path fileDirectory = HERE;

  SettingDefaults(CommandSpec command) {
    for (ArgSpec argument : command.args()) {
      if (!(argument instanceof OptionSpec option
          && (option.usageHelp() || option.versionHelp()))) {
        unset.put(key(argument), argument);
      }
    }
    fileKeys = unset.keySet().stream().filter(key -> !key.equals("config")).toArray(String[]::new);
    unset.values().removeIf(argument -> !argument.originalStringValues().isEmpty());
  }

  void fillFrom(Map<String, String> environment) {
    for (String key : List.copyOf(unset.keySet())) {
      String variable = "ROOST_" + key.toUpperCase(Locale.ROOT);
      String text = environment.getOrDefault(variable, "");
      if (!text.isEmpty()) {
        SourceLine place = new SourceLine(variable, 0);
        try {
          fill(key, Node.of(text, place, key), HERE);
        } catch (InputException e) {
          String message = String.valueOf(e.getMessage());
          throw new InputException(message.replace(place.locate(""), variable + ": "), e);
        }
      }
    }
  }

  void fillFrom(Path file, Consumer<String> warnings) {
    Fields fields = Documents.read(file, warnings).fields(fileKeys);
    fileDirectory = file.resolveSibling("");
    for (String key : List.copyOf(unset.keySet())) {
      Optional<Node> value = fields.get(key);
      if (value.isPresent()) {
        fill(key, value.get(), fileDirectory);
        fromFile.add(key);
      }
    }
  }

  /** Where relative paths within this setting start from. */
  Path directoryOf(String key) {
    return fromFile.contains(key) ? fileDirectory : HERE;
  }

  private void fill(String key, Node value, Path directory) {
    ArgSpec argument = unset.remove(key);
    if (argument != null) {
      argument.setValue(convert(value, argument.type(), directory));
    }
  }

  private static Object convert(Node value, Class<?> type, Path directory) {
    if (type == Path.class) {
      try {
        return directory.resolve(value.text());
      } catch (InvalidPathException e) {
        throw value.error("this cannot be a path here: " + e.getReason());
      }
    } else if (type == double.class) {
      return value.positive();
    } else if (type == Long.class) {
      return value.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE);
    } else if (type == boolean.class) {
      return value.flag();
    } else if (type == String[].class) {
      Stream<Node> items = value.isList() ? value.items().stream() : Stream.of(value);
      return items.flatMap(item -> Stream.of(item.text().split(","))).toArray(String[]::new);
    }
    return value.text();
  }

  private static String key(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? option.longestName().substring("--".length()).replace('-', '_')
        : argument.paramLabel().toLowerCase(Locale.ROOT);
  }
}
