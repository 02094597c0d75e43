package dev.gavel.frontend.boundary;

import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.rules.ModuleSignature.ClockPort;
import dev.gavel.ir.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which input clocks share a domain, by {@code clock_family} and {@code clock_ancestors}. */
final class ClockFamilies {
  /** Leads from each input clock towards the one that stands for its family. */
  private final Map<String, String> elders = new HashMap<>();

  private final Map<String, Integer> domains = new HashMap<>();
  private final Span span;

  ClockFamilies(List<Pragma> pragmas, List<ClockPort> clocks, Span span) {
    this.span = span;
    for (ClockPort clock : clocks) {
      if (!clock.isOutput()) {
        elders.put(clock.name(), clock.name());
      }
    }
    for (Pragma pragma : pragmas) {
      if (pragma.name().equals("clock_family")) {
        unite(pragma, NameList.names(pragma));
      } else if (pragma.name().equals("clock_ancestors")) {
        for (String line : String.join(",", pragma.values()).split(",", -1)) {
          List<String> names = List.of(line.replace(" AOF ", ","));
          unite(pragma, NameList.names(new Pragma(pragma.name(), names, pragma.span())));
        }
      }
    }
  }

  int domainOf(String clock, Children children) {
    return domains.computeIfAbsent(eldest(clock), unused -> children.newDomain());
  }

  private void unite(Pragma pragma, List<String> names) {
    for (String name : names) {
      if (!elders.containsKey(name)) {
        throw ElaborationFault.UNKNOWN_ATTRIBUTE_NAME.error(
            span, pragma.name(), name, "an input clock");
      }
      elders.put(eldest(name), eldest(names.get(0)));
    }
  }

  private String eldest(String clock) {
    String elder = elders.getOrDefault(clock, clock);
    return elder.equals(clock) ? clock : eldest(elder);
  }
}
