package dev.gavel.templates;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupString;

/** The Verilog modules that the library instantiates. Those that form a family share a template. */
public final class Primitives {
  private static final String OPTIONAL_RESET_EDGE = "GAVEL_OPTIONAL_RESET_EDGE";

  /** The first line of every primitive's file, by which an earlier copy is told from a user's. */
  public static final String HEADER = "// A primitive of Gavel's library. Edits will be lost.\n";

  /** A line of the index. */
  private record Entry(String template, Map<String, Boolean> features, List<String> needs) {}

  private Primitives() {}

  /** The module names, sorted. */
  public static List<String> names() {
    return List.copyOf(index().keySet());
  }

  /** The primitives among {@code modules}, and all that those instantiate. */
  public static SortedSet<String> neededBy(Collection<String> modules) {
    SortedSet<String> needed = new TreeSet<>();
    if (!modules.isEmpty()) {
      Map<String, Entry> index = index();
      for (String module : modules) {
        Entry entry = index.get(module);
        if (entry != null) {
          needed.add(module);
          needed.addAll(entry.needs);
        }
      }
    }
    return needed;
  }

  /** The port names in a primitive's text, which declares one on each line. */
  public static List<String> portsIn(String source) {
    List<String> ports = new ArrayList<>();
    for (String line : source.split("\n", -1)) {
      if (line.startsWith("  input ")
          || line.startsWith("  output ")
          || line.startsWith("  inout ")) {
        ports.add(line.substring(line.lastIndexOf(' ') + 1).replace(",", ""));
      }
    }
    return ports;
  }

  private static Map<String, Entry> index() {
    Map<String, Entry> index = new TreeMap<>();
    for (String line : Resources.read("primitives/index.txt").strip().split("\n", -1)) {
      if (line.startsWith("#")) {
        continue;
      }
      List<String> words = List.of(line.split(" ", -1));
      Entry entry = new Entry(words.get(1), new TreeMap<>(), new ArrayList<>());
      for (String word : words.subList(2, words.size())) {
        if (word.startsWith("+")) {
          entry.needs.add(word.substring(1));
        } else {
          entry.features.put(word, true);
        }
      }
      index.put(words.get(0), entry);
    }
    return index;
  }

  private static String body(String module, Entry entry, Map<String, STGroup> families) {
    int dot = entry.template.indexOf('.');
    if (dot < 0) {
      return Resources.read("primitives/" + module + ".v");
    }
    String family = "primitives/" + entry.template.substring(0, dot) + ".stg";
    STGroup group = families.get(family);
    if (group == null) {
      group = new STGroupString(Resources.read("primitives/common.stg") + Resources.read(family));
      families.put(family, group);
    }
    ST text = group.getInstanceOf(entry.template.substring(dot + 1));
    return text.add("name", module).add("is", entry.features).render().replace("\r", "") + "\n";
  }

  /** The text of the file of each primitive that {@link #neededBy} lists, by module name. */
  public static SortedMap<String, String> sources(Collection<String> modules) {
    SortedMap<String, String> sources = new TreeMap<>();
    Map<String, STGroup> families = new HashMap<>();
    SortedSet<String> needed = neededBy(modules);
    if (!needed.isEmpty()) {
      for (Map.Entry<String, Entry> line : index().entrySet()) {
        if (needed.contains(line.getKey())) {
          sources.put(line.getKey(), file(body(line.getKey(), line.getValue(), families)));
        }
      }
    }
    return sources;
  }

  private static String file(String body) {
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
