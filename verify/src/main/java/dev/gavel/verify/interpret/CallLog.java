package dev.gavel.verify.interpret;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The calls that the steps of the current cycle have made, and what those rule out. */
final class CallLog {
  private final Map<Integer, List<Use>> byElement = new HashMap<>();
  private final boolean isStrict;

  CallLog(boolean isStrict) {
    this.isStrict = isStrict;
  }

  /** Two calls that cannot both be made; the first is the earlier. */
  record Clash(Use first, Use second, boolean isOfPorts) {
    String describe() {
      if (first.step().index() == second.step().index()) {
        return first.hasCalleeOf(second)
            ? "it calls " + first + " twice"
            : first + " and " + second + " cannot share one action";
      }
      return isOfPorts || first.hasCalleeOf(second)
          ? first.step() + " has called " + first + " already"
          : second + " cannot follow " + first + " of " + first.step();
    }
  }

  /** Looks within one step's calls, then against the log, and then for ports that are shared. */
  @Nullable Clash clashOf(List<Use> uses) {
    Map<Integer, List<Use>> own = new HashMap<>();
    Clash ofPorts = null;
    for (Use use : uses) {
      List<Use> others = own.computeIfAbsent(use.element(), unused -> new ArrayList<>());
      for (Use other : others) {
        if (!use.mayAccompany(other)) {
          return new Clash(other, use, false);
        }
        ofPorts = ofPorts != null ? ofPorts : ports(other, use);
      }
      others.add(use);
    }
    for (Use use : uses) {
      for (Use earlier : logged(use)) {
        if (!mayFollow(earlier, use)) {
          return new Clash(earlier, use, false);
        }
        ofPorts = ofPorts != null ? ofPorts : ports(earlier, use);
      }
    }
    return ofPorts;
  }

  boolean allows(Use use) {
    return logged(use).stream().allMatch(earlier -> mayFollow(earlier, use));
  }

  private static boolean mayFollow(Use earlier, Use use) {
    return use.mayFollow(earlier) || use.repeats(earlier);
  }

  private @Nullable Clash ports(Use earlier, Use use) {
    return isStrict && use.sharesPortsWith(earlier) ? new Clash(earlier, use, true) : null;
  }

  private List<Use> logged(Use use) {
    return byElement.getOrDefault(use.element(), List.of());
  }

  /** One use of a method stands for its repeats, so the log of an element stays short. */
  void add(List<Use> uses) {
    for (Use use : uses) {
      List<Use> logged = byElement.computeIfAbsent(use.element(), unused -> new ArrayList<>());
      logged.removeIf(use::hasCalleeOf);
      logged.add(use);
    }
  }

  void clear() {
    byElement.clear();
  }
}
