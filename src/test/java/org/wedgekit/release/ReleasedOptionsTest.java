package org.wedgekit.release;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.wedgekit.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Every released command, option and argument is still accepted, and has the same default. */
class ReleasedOptionsTest {
  @Test
  void noCommandOrOptionGoesOrChanges() throws IOException, ReflectiveOperationException {
    Method parser = Main.class.getDeclaredMethod("withAllCommands");
    parser.setAccessible(true);
    Set<String> found = new TreeSet<>();
    describe("wedge", ((CommandLine) parser.invoke(null)).getCommandSpec(), found);
    new Recorded("options").assertKeptIn(found);
  }

  private static void describe(String command, CommandSpec spec, Set<String> found) {
    Set<String> required = new TreeSet<>();
    for (ArgSpec argument : spec.args()) {
      List<String> names =
          argument instanceof OptionSpec option
              ? List.of(option.names())
              : List.of("<" + (spec.positionalParameters().indexOf(argument) + 1) + ">");
      if (argument.required() && argument.group() == null) {
        required.add(names.get(0));
      }
      for (String name : names) {
        facts(argument).forEach(fact -> found.add(command + " " + name + ": " + fact));
      }
    }
    // One entry, so that a newly required option is a change and not an addition.
    found.add(command + ": requires " + required);
    spec.subcommands()
        .forEach((name, line) -> describe(command + " " + name, line.getCommandSpec(), found));
  }

  private static List<String> facts(ArgSpec argument) {
    List<String> facts = new ArrayList<>();
    facts.add(
        Arrays.stream(argument.auxiliaryTypes())
                .map(ReleasedOptionsTest::kind)
                .collect(Collectors.joining("="))
            + ", arity "
            + argument.arity());
    if (argument.isMultiValue()) {
      facts.add("repeatable");
    }
    if (!argument.splitRegex().isEmpty()) {
      facts.add("split at " + argument.splitRegex());
    }
    for (Class<?> type : argument.auxiliaryTypes()) {
      if (type.isEnum()) {
        for (Object choice : type.getEnumConstants()) {
          // The parser accepts both spellings.
          facts.add("accepts " + word(choice));
          facts.add("accepts " + word(((Enum<?>) choice).name()));
        }
      }
    }
    Object usual = argument.defaultValue() != null ? argument.defaultValue() : initial(argument);
    if (!isAbsent(usual)) {
      facts.add("default " + (usual instanceof Enum<?> ? word(usual) : usual));
    }
    return facts;
  }

  /** A required argument's initial value is never used. */
  private static Object initial(ArgSpec argument) {
    return argument.required() ? null : argument.initialValue();
  }

  private static boolean isAbsent(Object value) {
    return value == null
        || value.equals(false)
        || (value instanceof Collection<?> items && items.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty());
  }

  /** What the user types, whichever class holds it. */
  private static String kind(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "boolean", "Boolean" -> "flag";
      case "int", "Integer" -> "integer";
      case "long", "Long" -> "long integer";
      case "double", "Double" -> "number";
      default -> type.isEnum() ? "choice" : "text";
    };
  }

  private static String word(Object choice) {
    return choice.toString().toLowerCase(Locale.ROOT);
  }
}
