package dev.gavel.verify.generators.check;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Event;
import dev.gavel.verify.generators.symbolic.Trace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the arms of an {@code if} on sizes that are elaborated at no size. */
final class DeadBranches {
  private record Visit(Event.Branch branch, Term reach) {}

  private DeadBranches() {}

  static List<Finding> find(
      String definition, List<Trace.Occurrence> occurrences, Knowledge knowledge) {
    Map<List<Object>, List<Visit>> visits = new LinkedHashMap<>();
    for (Trace.Occurrence occurrence : occurrences) {
      if (occurrence.event() instanceof Event.Branch branch) {
        visits
            .computeIfAbsent(List.of(branch.span(), branch.isElse()), key -> new ArrayList<>())
            .add(new Visit(branch, occurrence.reach().and(branch.context().path())));
      }
    }
    List<Finding> findings = new ArrayList<>();
    for (List<Visit> all : visits.values()) {
      // A test of constants alone is a setting, which someone may change.
      Visit symbolic =
          all.stream().filter(v -> !v.branch().condition().isFalse()).findFirst().orElse(null);
      if (symbolic != null
          && all.stream()
              .noneMatch(v -> knowledge.facts.ignoringEmpty(v.branch().condition()).isTrue())
          && all.stream().allMatch(v -> knowledge.excludes(v.reach().and(v.branch().condition())))
          && knowledge.allows(symbolic.reach())) {
        Event.Branch branch = symbolic.branch();
        String arm = branch.isElse() ? "the `else` branch" : "this branch";
        String claim =
            arm + " is elaborated at no size: `" + branch.condition() + "` never holds here";
        findings.add(
            new Finding(
                definition,
                null,
                Verdict.DEAD,
                branch.span(),
                branch.span(),
                claim,
                Map.of(),
                List.of(),
                ""));
      }
    }
    return findings;
  }
}
