package org.splitfield.cli;

import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splitfield.cli.command.BaseCommand;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/**
 * Writes picocli's model of the commands as the text that {@link PlainParser} reads.
 *
 * <p>A command has a line: its name, its class and its options, parted by tabs. An option is its
 * name (none for the operands), whether it is required, the path to its field, and the class of its
 * converter, parted by spaces. One that only picocli can read has no path.
 */
final class OptionTable {
  private static final Set<Class<?>> TYPES =
      Set.of(boolean.class, String.class, File.class, int.class, Integer.class, Long.class);

  private OptionTable() {}

  static String text() {
    StringBuilder table = new StringBuilder("\n");
    addSubcommands(new CommandLine(new Splitfield()), table);
    return table.toString();
  }

  private static void addSubcommands(CommandLine parent, StringBuilder table) {
    for (CommandLine command : parent.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      if (!spec.subcommands().isEmpty()) {
        addSubcommands(command, table);
      } else if (spec.userObject() instanceof BaseCommand object
          && !usesModel(object.getClass())
          && spec.positionalParameters().size() <= 1
          && spec.argGroups().isEmpty()) {
        List<String> cells = new ArrayList<>();
        cells.add(spec.qualifiedName());
        cells.add(object.getClass().getName());
        for (ArgSpec argument : spec.args()) {
          String[] names =
              argument instanceof OptionSpec option ? option.names() : new String[] {""};
          for (String name : names) {
            cells.add(name + " " + argument.required() + " " + target(object, argument));
          }
        }
        table.append(String.join("\t", cells)).append('\n');
      }
    }
  }

  private static boolean usesModel(Class<?> command) {
    for (Class<?> type = command; type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.isAnnotationPresent(Spec.class)) {
          return true;
        }
      }
    }
    return false;
  }

  private static String target(BaseCommand command, ArgSpec argument) {
    boolean hasConverter = argument.converters().length == 1 && !argument.isMultiValue();
    boolean isList = argument.type() == List.class && argument.auxiliaryTypes()[0] == String.class;
    boolean isPlain =
        (hasConverter
                || (argument.converters().length == 0
                    && (isList || TYPES.contains(argument.type()))))
            && argument.splitRegex().isEmpty()
            && argument.defaultValue() == null
            && !(argument instanceof OptionSpec option
                && (option.usageHelp() || !option.arity().isUnspecified()));
    String path =
        isPlain && argument.userObject() instanceof Field field
            ? path(command.getClass(), field)
            : null;
    if (path == null) {
      return " ";
    }
    return path + " " + (hasConverter ? argument.converters()[0].getClass().getName() : "");
  }

  /** Returns the names of the mixins that lead to a field, and its own, parted by slashes. */
  private static @Nullable String path(Class<?> owner, Field wanted) {
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.equals(wanted)) {
          return field.getName();
        }
        String rest = field.isAnnotationPresent(Mixin.class) ? path(field.getType(), wanted) : null;
        if (rest != null) {
          return field.getName() + "/" + rest;
        }
      }
    }
    return null;
  }
}
