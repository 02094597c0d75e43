package dev.gavel.templates;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  private static final Map<String, Entry> INDEX = Collections.unmodifiableMap(index());

  /** Each group parses itself when first used. */
  private static final Map<String, STGroup> FAMILIES = families();

  private Primitives() {}

  /** The module names, sorted. */
  public static List<String> names() {
    return List.copyOf(INDEX.keySet());
  }

  /** The primitives among {@code modules}, and all that those instantiate. */
  public static SortedSet<String> neededBy(Collection<String> modules) {
    SortedSet<String> needed = new TreeSet<>();
    for (String module : modules) {
      Entry entry = INDEX.get(module);
      if (entry != null) {
        needed.add(module);
        needed.addAll(entry.needs);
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

  private static Map<String, STGroup> families() {
    Map<String, STGroup> families = new HashMap<>();
    String common = Resources.read("primitives/common.stg");
    for (Entry entry : INDEX.values()) {
      int dot = entry.template.indexOf('.');
      String family = dot < 0 ? null : entry.template.substring(0, dot);
      if (family != null && !families.containsKey(family)) {
        families.put(
            family, new STGroupString(common + Resources.read("primitives/" + family + ".stg")));
      }
    }
    return Map.copyOf(families);
  }

  private static String body(String module) {
    Entry entry = Objects.requireNonNull(INDEX.get(module));
    int dot = entry.template.indexOf('.');
    if (dot < 0) {
      return Resources.read("primitives/" + module + ".v");
    }
    STGroup group = Objects.requireNonNull(FAMILIES.get(entry.template.substring(0, dot)));
    synchronized (group) {
      ST text = group.getInstanceOf(entry.template.substring(dot + 1));
      return text.add("name", module).add("is", entry.features).render().replace("\r", "") + "\n";
    }
  }

  /** The text of the file of each primitive that {@link #neededBy} lists, by module name. */
  public static SortedMap<String, String> sources(Collection<String> modules) {
    SortedMap<String, String> sources = new TreeMap<>();
    for (String module : neededBy(modules)) {
      sources.put(module, file(body(module)));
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
