package dev.gavel.templates;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** The hand-written Verilog modules that the library instantiates. */
public final class Primitives {
  private static final String OPTIONAL_RESET_EDGE = "GAVEL_OPTIONAL_RESET_EDGE";

  /** The first line of every primitive's file, by which an earlier copy is told from a user's. */
  public static final String HEADER = "// A primitive of Gavel's library. Edits will be lost.\n";

  private Primitives() {}

  /** The module names, sorted. */
  public static List<String> names() {
    return index().stream().map(line -> line.get(0)).toList();
  }

  /** The primitives among {@code modules}, and all that those instantiate. */
  public static SortedSet<String> neededBy(Collection<String> modules) {
    SortedSet<String> needed = new TreeSet<>();
    if (!modules.isEmpty()) {
      for (List<String> line : index()) {
        if (modules.contains(line.get(0))) {
          needed.addAll(line);
        }
      }
    }
    return needed;
  }

  /** The port names of a primitive, which declares one on each line. */
  public static List<String> portsOf(String module) {
    List<String> ports = new ArrayList<>();
    for (String line : Resources.read("primitives/" + module + ".v").split("\n", -1)) {
      if (line.startsWith("  input ")
          || line.startsWith("  output ")
          || line.startsWith("  inout ")) {
        ports.add(line.substring(line.lastIndexOf(' ') + 1).replace(",", ""));
      }
    }
    return ports;
  }

  /** Each line names a primitive, then every primitive below it. */
  private static List<List<String>> index() {
    List<List<String>> lines = new ArrayList<>();
    for (String line : Resources.read("primitives/index.txt").strip().split("\n", -1)) {
      lines.add(List.of(line.split(" ", -1)));
    }
    return lines;
  }

  /** The text of the file {@code module + ".v"}. */
  public static String source(String module) {
    String body = Resources.read("primitives/" + module + ".v");
    boolean optionalReset = body.contains(OPTIONAL_RESET_EDGE);
    return HEADER
        + "\n"
        + VerilogTemplates.macros()
        + (optionalReset ? Resources.read("optional-reset.vh") : "")
        + "`default_nettype none\n\n"
        + body
        + "\n`default_nettype wire\n";
  }
}
