package dev.roost.console.compatibility;

import dev.roost.console.Main;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Every command, flag and argument, with what it takes and whether it may be left out. */
final class CommandFacts {
  private CommandFacts() {}

  static void addTo(Facts facts) {
    add("roost", new CommandLine(Main.class).getCommandSpec(), facts);
  }

  private static void add(String name, CommandSpec command, Facts facts) {
    facts.is(name + ": each required word", "the command");
    for (OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        add(name + " " + flag, option, facts);
      }
      if (option.required()) {
        facts.is(name + ": each required word", option.longestName());
      }
    }
    for (PositionalParamSpec argument : command.positionalParameters()) {
      String place = "argument " + (argument.index().min() + 1);
      add(name + " " + place, argument, facts);
      if (argument.required()) {
        facts.is(name + ": each required word", place);
      }
    }
    command
        .subcommands()
        .forEach((word, sub) -> add(name + " " + word, sub.getCommandSpec(), facts));
  }

  private static void add(String name, ArgSpec argument, Facts facts) {
    if (argument.isOption() && argument.arity().min() == 0) {
      facts.exists(name + " needs no value");
    }
    if (argument.arity().max() > 0) {
      facts.accepts(name, forms(argument.auxiliaryTypes()[0]));
    }
    if (argument.isMultiValue()) {
      facts.exists(name + " may be repeated");
    }
    if (!argument.splitRegex().isEmpty()) {
      facts.exists(name + " splits at " + argument.splitRegex());
    }
  }

  private static List<String> forms(Class<?> type) {
    List<String> forms = new ArrayList<>();
    if (type.isEnum()) {
      Arrays.stream(type.getEnumConstants())
          .forEach(choice -> forms.add(choice.toString().toLowerCase(Locale.ROOT)));
    } else if (Set.of(int.class, Integer.class).contains(type)) {
      forms.add("integer");
    } else if (Set.of(long.class, Long.class).contains(type)) {
      forms.addAll(List.of("integer", "long integer"));
    } else if (Set.of(double.class, Double.class).contains(type)) {
      forms.addAll(List.of("integer", "decimal"));
    } else {
      forms.add(Facts.ANY_TEXT);
    }
    return forms;
  }
}
