package org.splitfield.cli.command;

import java.util.List;
import java.util.Set;

/**
 * How a command was called.
 *
 * @param name such as {@code splitfield explain gcd}
 * @param options the names of all options that the command has
 * @param words all words of the command line
 */
public record Invocation(String name, Set<String> options, List<String> words) {}
