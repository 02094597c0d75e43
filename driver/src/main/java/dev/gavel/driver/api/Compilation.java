package dev.gavel.driver.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What came of a compile.
 *
 * @param succeeded whether there was no error
 * @param messages in the order in which the command line would print them
 * @param modules the file of each synthesized module of the source and of its imports, by the
 *     module's name, including those that were up to date; empty after an error
 */
public record Compilation(boolean succeeded, List<Message> messages, Map<String, Path> modules) {
  public Compilation {
    messages = List.copyOf(messages);
    modules = Collections.unmodifiableMap(new LinkedHashMap<>(modules));
  }
}
