package org.splitfield.cli;

import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.splitfield.cli.command.Action;
import org.splitfield.cli.command.Invocation;
import org.splitfield.cli.option.Choice;

/**
 * Reads a plain command line by an {@link OptionTable}, since picocli takes longer to start than a
 * small job takes in all. It declines whatever is wrong or unusual, such as a request for help or a
 * value with a leading minus, and picocli then reads that.
 */
final class PlainParser {
  /** A command with its options set. */
  record Parsed(Action action, Invocation invocation) {}

  private record Option(boolean isRequired, String path, String converter) {}

  private static final String OPERANDS = "";

  private final Action action;
  private final Map<String, Option> options = new HashMap<>();
  private final Set<String> given = new HashSet<>();

  private PlainParser(String[] cells) throws ReflectiveOperationException {
    action = (Action) create(cells[1]);
    for (int i = 2; i < cells.length; i++) {
      String[] parts = cells[i].split(" ", -1);
      options.put(parts[0], new Option(parts[1].equals("true"), parts[2], parts[3]));
    }
  }

  /** Returns null to leave the words to picocli. */
  static @Nullable Parsed parse(String table, String... words) {
    String name = "splitfield";
    for (int i = 0; i < Math.min(2, words.length - 1) && words[i].indexOf(' ') < 0; i++) {
      name += " " + words[i];
      int line = table.indexOf("\n" + name + "\t") + 1;
      if (line > 0) {
        try {
          String[] cells = table.substring(line, table.indexOf('\n', line)).split("\t", -1);
          return cells[0].equals(name) ? new PlainParser(cells).read(name, words, i + 1) : null;
        } catch (ReflectiveOperationException | RuntimeException e) {
          // Mostly a value that does not convert, for which picocli has the words.
          return null;
        }
      }
    }
    return null;
  }

  private @Nullable Parsed read(String command, String[] words, int first)
      throws ReflectiveOperationException {
    for (int i = first; i < words.length; i++) {
      String name = OPERANDS;
      String value = words[i];
      if (value.startsWith("--")) {
        int equals = value.indexOf('=');
        name = equals < 0 ? value : value.substring(0, equals);
        value = equals < 0 ? null : value.substring(equals + 1);
      }
      Option option = options.get(name);
      if (option == null || option.path().isEmpty()) {
        return null;
      }
      Object owner = action;
      String[] path = option.path().split("/", -1);
      for (int step = 0; step < path.length - 1; step++) {
        owner = field(owner, path[step]).get(owner);
      }
      Field field = field(owner, path[path.length - 1]);
      boolean isFlag = field.getType() == boolean.class;
      if (!isFlag && value == null && i + 1 < words.length) {
        value = words[++i];
      }
      boolean isRepeated = !given.add(name) && field.getType() != List.class;
      if (isRepeated || isFlag != (value == null)) {
        return null;
      } else if (value == null) {
        field.set(owner, true);
      } else if (value.isEmpty() || value.startsWith("-")) {
        return null;
      } else {
        store(owner, field, option.converter(), value);
      }
    }
    for (Map.Entry<String, Option> option : options.entrySet()) {
      if (option.getValue().isRequired() && !given.contains(option.getKey())) {
        return null;
      }
    }
    options.remove(OPERANDS);
    return new Parsed(action, new Invocation(command, options.keySet(), List.of(words)));
  }

  @SuppressWarnings("unchecked")
  private static void store(Object owner, Field field, String converter, String value)
      throws ReflectiveOperationException {
    Class<?> type = field.getType();
    if (!converter.isEmpty()) {
      field.set(owner, ((Choice<?>) create(converter)).convert(value));
    } else if (type == List.class) {
      ((ArrayList<String>) field.get(owner)).add(value);
    } else if (type == int.class || type == Integer.class) {
      field.set(owner, Integer.valueOf(value));
    } else if (type == Long.class) {
      field.set(owner, Long.valueOf(value));
    } else {
      field.set(owner, type == File.class ? new File(value) : value);
    }
  }

  private static Field field(Object owner, String name) throws NoSuchFieldException {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field;
        }
      }
    }
    throw new NoSuchFieldException(name);
  }

  private static Object create(String className) throws ReflectiveOperationException {
    Constructor<?> constructor = Class.forName(className).getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }
}
