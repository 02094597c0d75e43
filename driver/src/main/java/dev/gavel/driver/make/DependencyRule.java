package dev.gavel.driver.make;

import java.util.List;

/**
 * A make rule without a recipe, as {@code gcc -M} writes one.
 *
 * @param prerequisites the main source first
 */
public record DependencyRule(List<String> targets, List<String> prerequisites) {
  /** With {@code phony}, a deleted prerequisite causes a rebuild rather than an error. */
  public String text(boolean phony) {
    StringBuilder text = new StringBuilder(String.join(" ", targets)).append(':');
    for (String prerequisite : prerequisites) {
      text.append(" \\\n ").append(prerequisite);
    }
    text.append('\n');
    if (phony) {
      prerequisites.stream().skip(1).forEach(file -> text.append(file).append(":\n"));
    }
    return text.toString();
  }

  /** Writes a file's name so that make reads it back as that name. */
  public static String escape(String file) {
    return file.replace("$", "$$").replaceAll("[ \t#:%]", "\\\\$0");
  }
}
