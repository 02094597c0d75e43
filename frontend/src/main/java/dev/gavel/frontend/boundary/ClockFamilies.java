package dev.gavel.frontend.boundary;

import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.rules.ModuleSignature.ClockPort;
import dev.gavel.ir.rules.ModuleSignature.ClockRelation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How input clocks are related, by {@code clock_family} and {@code clock_ancestors}. */
final class ClockFamilies {
  /** Leads from each input clock towards the one that stands for its family. */
  private final Map<String, String> elders = new HashMap<>();

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<ClockRelation> relations = new ArrayList<>();

  void read(List<Pragma> pragmas, List<ClockPort> clocks) {
    for (ClockPort clock : clocks) {
      if (!clock.isOutput()) {
        elders.put(clock.name(), clock.name());
      }
    }
    for (Pragma pragma : pragmas) {
      if (pragma.name().equals("clock_family")) {
        unite(pragma, false);
      } else if (pragma.name().equals("clock_ancestors")) {
        for (String line : String.join(",", pragma.values()).split(",", -1)) {
          List<String> names = List.of(line.replace(" AOF ", ","));
          unite(new Pragma(pragma.name(), names, pragma.span()), true);
        }
      }
    }
  }

  List<ClockRelation> relations() {
    return relations;
  }

  int domainOf(String clock, Domains domains) {
    return numbers.computeIfAbsent(eldest(clock), unused -> domains.newDomain());
  }

  private void unite(Pragma pragma, boolean isAncestry) {
    List<String> names = NameList.names(pragma);
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (!elders.containsKey(name)) {
        throw ElaborationFault.UNKNOWN_ATTRIBUTE_NAME.error(
            pragma.span(), pragma.name(), name, "an input clock");
      }
      if (i > 0) {
        elders.put(eldest(name), eldest(names.get(0)));
        relations.add(new ClockRelation(names.get(i - 1), name, isAncestry));
      }
    }
  }

  private String eldest(String clock) {
    String elder = elders.getOrDefault(clock, clock);
    return elder.equals(clock) ? clock : eldest(elder);
  }
}
