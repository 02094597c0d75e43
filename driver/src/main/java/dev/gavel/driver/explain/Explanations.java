package dev.gavel.driver.explain;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Reads the explanations from the text files beside this class. An entry is {@code == CODE}, a
 * paragraph, an empty line and a script. The first column of a script's line is {@code -} if it is
 * only in the example and {@code +} if only in the cure. After that column, {@code @ NAME} starts a
 * file and {@code $} a command. A script that ends in a file compiles or lints that file.
 */
public final class Explanations {
  private static final List<String> FILES =
      List.of(
          "generation",
          "syntax",
          "system",
          "types",
          "extensions",
          "refinement",
          "validation",
          "lint");

  private Explanations() {}

  /** By their codes, in the order of the files. */
  public static Map<String, Explanation> load() {
    Map<String, Explanation> all = new LinkedHashMap<>();
    for (String file : FILES) {
      for (String entry : read(file + ".txt").split("(?m)^== ", -1)) {
        if (!entry.isEmpty()) {
          Explanation explanation = parse(entry.lines().toList());
          all.put(explanation.code(), explanation);
        }
      }
    }
    return all;
  }

  private static String read(String name) {
    try (InputStream stream = Explanations.class.getResourceAsStream(name)) {
      return new String(
          Objects.requireNonNull(stream, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Explanation parse(List<String> lines) {
    int gap = lines.indexOf("");
    List<String> script = lines.subList(gap, lines.size());
    return new Explanation(
        lines.get(0),
        String.join("\n", lines.subList(1, gap)),
        steps(script, '+'),
        steps(script, '-'));
  }

  private static List<Explanation.Step> steps(List<String> script, char leftOut) {
    List<Explanation.Step> steps = new ArrayList<>();
    List<String> file = new ArrayList<>();
    for (String marked : script) {
      if (marked.length() < 2 || marked.charAt(0) == leftOut) {
        continue;
      }
      String line = marked.substring(2);
      if (line.startsWith("@ ")) {
        file = new ArrayList<>();
        steps.add(new Explanation.Source(line.substring(2), file));
      } else if (line.startsWith("$ ")) {
        steps.add(new Explanation.Command(line.substring(2)));
      } else {
        file.add(line);
      }
    }
    if (steps.get(steps.size() - 1) instanceof Explanation.Source last) {
      String name = last.name().split(",", 2)[0];
      steps.add(
          new Explanation.Command(
              (name.endsWith(".v") ? "gavel lint " : "gavel -verilog -u ") + name));
    }
    return steps;
  }
}
