package dev.gavel.scheduler.rate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@link Profile} from a value change dump. A dump does not say what module a scope is an
 * instance of, so instances are known by their firing signals; the cycles of all are pooled.
 */
final class ReadProfile {
  private final BufferedReader reader;
  private final Set<String> flags;
  private StringTokenizer line = new StringTokenizer("");

  /** For each scope, the code by which the dump knows each of its signals that may matter. */
  private final Map<String, Map<String, String>> scopes = new LinkedHashMap<>();

  private final Set<String> setCodes = new HashSet<>();
  private final Map<String, BitSet> signals = new HashMap<>();
  private final String clock;
  private final @Nullable String reset;
  private int cycles;

  private ReadProfile(BufferedReader reader, ModuleSignature signature, Set<String> flags) {
    this.reader = reader;
    this.flags = flags;
    this.clock =
        signature.clocks().stream()
            .filter(port -> !port.isOutput() && port.oscillator() != null)
            .map(ModuleSignature.ClockPort::oscillator)
            .findFirst()
            .orElse("");
    this.reset = signature.resets().isEmpty() ? null : signature.resets().get(0).port();
  }

  /** Returns {@link Profile#NONE} if the dump has no instance of the module. */
  static Profile run(Path file, RuleModule module, Set<String> flags) throws IOException {
    try (BufferedReader reader = Files.newBufferedReader(file, ISO_8859_1)) {
      ReadProfile dump = new ReadProfile(reader, module.signature(), flags);
      dump.readDefinitions();
      dump.readChanges(dump.instancesOf(module));
      return dump.cycles == 0 ? Profile.NONE : new Profile(dump.cycles, dump.signals);
    }
  }

  private @Nullable String next() throws IOException {
    while (!line.hasMoreTokens()) {
      String text = reader.readLine();
      if (text == null) {
        return null;
      }
      line = new StringTokenizer(text);
    }
    return line.nextToken();
  }

  private List<String> untilEnd() throws IOException {
    List<String> words = new ArrayList<>();
    for (String word = next(); word != null && !word.equals("$end"); word = next()) {
      words.add(word);
    }
    return words;
  }

  private void readDefinitions() throws IOException {
    Deque<String> path = new ArrayDeque<>();
    for (String word = next(); word != null && word.startsWith("$"); word = next()) {
      List<String> rest = untilEnd();
      if (word.equals("$enddefinitions")) {
        return;
      } else if (word.equals("$scope") && rest.size() == 2) {
        path.addLast(rest.get(1));
      } else if (word.equals("$upscope")) {
        path.pollLast();
      } else if (word.equals("$var") && rest.size() >= 4 && rest.get(1).equals("1")) {
        declare(List.copyOf(path), rest.get(3), rest.get(2));
      }
    }
    throw new IOException("it is not a VCD file");
  }

  private void declare(List<String> path, String name, String code) {
    int depth = path.size();
    if (depth > 0 && (name.equals(Queues.NOT_FULL) || name.equals(Queues.NOT_EMPTY))) {
      scope(path.subList(0, depth - 1)).put(path.get(depth - 1) + "." + name, code);
    } else if (name.startsWith("CAN_FIRE_")
        || name.startsWith("WILL_FIRE_")
        || name.equals(clock)
        || name.equals(reset)
        || flags.contains(name)) {
      scope(path).put(name, code);
    }
  }

  private Map<String, String> scope(List<String> path) {
    return scopes.computeIfAbsent(String.join(" ", path), unused -> new HashMap<>());
  }

  /** The scopes that have the most of the module's rules, if that is more than half of them. */
  private List<Map<String, String>> instancesOf(RuleModule module) {
    List<Map<String, String>> best = new ArrayList<>();
    int most = module.rules().size() / 2 + 1;
    for (Map<String, String> scope : scopes.values()) {
      int count = 0;
      for (Rule rule : module.rules()) {
        count += scope.containsKey("CAN_FIRE_RL_" + rule.name()) ? 1 : 0;
      }
      if (count > most) {
        best.clear();
        most = count;
      }
      if (count == most) {
        best.add(scope);
      }
    }
    return best;
  }

  private void readChanges(List<Map<String, String>> instances) throws IOException {
    Set<String> watched = new HashSet<>();
    instances.forEach(instance -> watched.addAll(instance.values()));
    Map<String, Boolean> changes = new HashMap<>();
    for (String word = next(); word != null; word = next()) {
      char first = word.charAt(0);
      if (first == '#') {
        finishStep(instances, changes);
      } else if (word.equals("$comment")) {
        untilEnd();
      } else if (first != '$') {
        boolean isVector = "bBrR".indexOf(first) >= 0;
        String code = isVector ? next() : word.substring(1);
        if (code != null && watched.contains(code)) {
          changes.put(code, isVector ? word.endsWith("1") : first == '1');
        }
      }
    }
    finishStep(instances, changes);
  }

  /** A cycle's values are those just before the time at which the clock rises. */
  private void finishStep(List<Map<String, String>> instances, Map<String, Boolean> changes) {
    for (Map<String, String> instance : instances) {
      String clockCode = instance.get(clock);
      String resetCode = instance.get(reset);
      boolean rises = changes.getOrDefault(clockCode, false) && !setCodes.contains(clockCode);
      if (rises && (resetCode == null || setCodes.contains(resetCode))) {
        instance.forEach(
            (name, code) ->
                signals
                    .computeIfAbsent(name, unused -> new BitSet())
                    .set(cycles, setCodes.contains(code)));
        cycles++;
      }
    }
    changes.forEach(
        (code, isSet) -> {
          if (isSet) {
            setCodes.add(code);
          } else {
            setCodes.remove(code);
          }
        });
    changes.clear();
  }
}
