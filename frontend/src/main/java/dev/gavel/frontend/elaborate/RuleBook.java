package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.boundary.MethodNames;
import dev.gavel.frontend.boundary.UniqueNames;
import dev.gavel.frontend.boundary.VerilogNames;
import dev.gavel.frontend.boundary.WireFinder;
import dev.gavel.frontend.eval.Budget;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.diag.Suggestions;
import dev.gavel.ir.rules.Request;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rules and scheduling attributes of the module being elaborated.
 *
 * <p>A name in an attribute means a rule of the same block, or of a block directly joined to it;
 * failing that, one that its module has added already; failing that, a method.
 */
final class RuleBook {

  private final Evaluator evaluator;
  private final List<String> methodNames;
  private final PostponedRules timing;
  private final List<DraftRule> rules = new ArrayList<>();
  private final List<DraftPragma> pragmas = new ArrayList<>();
  private final List<Request> requests = new ArrayList<>();

  /** The place of each rule by the name that attributes use, which keeps its punctuation. */
  private final Map<String, Integer> positions = new LinkedHashMap<>();

  private final UniqueNames spelledNames = new UniqueNames();
  private final UniqueNames finalNames = new UniqueNames();

  RuleBook(Evaluator evaluator, List<String> methodNames) {
    this.evaluator = evaluator;
    this.methodNames = methodNames;
    this.timing = new PostponedRules(evaluator.faults(), rules::size);
  }

  PostponedRules timing() {
    return timing;
  }

  int size() {
    return rules.size();
  }

  /** Adds a value of type {@code Rules}. */
  void add(Thunk added, Span span, Level level) {
    Span outer = evaluator.moveTo(span);
    int start = rules.size();
    List<DraftPragma.Reference> unresolved = collect(added, level);
    resolve(within(unresolved, start), level.rules());
    for (int i = start; i < rules.size(); i++) {
      DraftRule rule = rules.get(i);
      String spelled = spelledNames.claim(VerilogNames.join(level.prefix(), rule.name()));
      positions.put(spelled, i);
      rule.rename(finalNames.claim(VerilogNames.clean(spelled)));
    }
    evaluator.returnTo(outer);
  }

  /** Adds an attribute of a module definition, once that module's rules are all in. */
  void addModuleAttribute(Attribute attribute, RuleScope scope) {
    List<DraftPragma.Reference> unresolved = new ArrayList<>();
    pragmas.add(DraftPragma.read(attribute, unresolved));
    resolve(unresolved, scope);
  }

  /** Adds an attribute of a module that the scheduler reads for itself. */
  void addRequest(Attribute attribute, String scope) {
    requests.add(new Request(attribute.key(), attribute.value(), scope, attribute.span()));
  }

  /** Asks that writes be forwarded among the rules added since {@code firstRule}. */
  void forwardWrites(int firstRule, Span span) {
    List<DraftPragma.Reference> members =
        DraftPragma.references(rules.subList(firstRule, rules.size()), span);
    pragmas.add(new DraftPragma(SchedulePragma.Kind.FORWARD_WRITES, List.of(members), span));
  }

  List<Request> requests() {
    List<Request> all = new ArrayList<>(requests);
    for (DraftRule rule : rules) {
      all.addAll(rule.requests());
    }
    return List.copyOf(all);
  }

  /** Leaves out each rule that has a fault. */
  List<Rule> evaluate(WireFinder finder) {
    List<Rule> evaluated = new ArrayList<>(rules.size());
    for (DraftRule rule : rules) {
      rule.evaluate(evaluator, finder, evaluated);
    }
    return List.copyOf(evaluated);
  }

  List<SchedulePragma> pragmas() {
    List<SchedulePragma> finished = new ArrayList<>();
    for (DraftPragma draft : pragmas) {
      SchedulePragma pragma = draft.finish();
      if (pragma != null) {
        finished.add(pragma);
      }
    }
    return List.copyOf(finished);
  }

  /** Appends the rules of a value, and returns the names that it has yet to resolve. */
  private List<DraftPragma.Reference> collect(Thunk thunk, Level level) {
    evaluator.budget().spend(Budget.UNITS_PER_STEP / 2);
    Value value = evaluator.force(thunk);
    if (!(value instanceof RulesValue known)) {
      evaluator.requireUndefined(value, "rules");
      throw ElaborationFault.UNDEFINED_RULES.error(evaluator.site());
    }
    int start = rules.size();
    List<DraftPragma.Reference> unresolved = new ArrayList<>();
    if (known.form() instanceof RulesValue.Single single) {
      rules.add(new DraftRule(single, level, evaluator));
    } else if (known.form() instanceof RulesValue.Siblings block) {
      unresolved = collect(block.first(), level);
      unresolved.addAll(collect(block.second(), level));
    } else if (known.form() instanceof RulesValue.Attributed attributed) {
      Attribute attribute = attributed.attribute();
      if (attribute.scheduling() != null) {
        pragmas.add(DraftPragma.read(attribute, unresolved));
      }
      unresolved.addAll(collect(attributed.rules(), level));
      if (attribute.scheduling() == null) {
        for (DraftRule rule : rules.subList(start, rules.size())) {
          rule.apply(attribute);
        }
      }
    } else if (known.form() instanceof RulesValue.Join join) {
      collectJoin(join, level);
    }
    return unresolved;
  }

  private void collectJoin(RulesValue.Join join, Level level) {
    int start = rules.size();
    SchedulePragma.Kind relation = join.relation();
    List<DraftPragma.Reference> unresolved = new ArrayList<>();
    List<List<DraftPragma.Reference>> groups = new ArrayList<>();
    for (Thunk part : join.parts()) {
      int partStart = rules.size();
      unresolved.addAll(within(collect(part, level), partStart));
      if (relation != null) {
        groups.add(DraftPragma.references(rules.subList(partStart, rules.size()), join.span()));
      }
    }
    resolve(within(unresolved, start), level.rules());
    if (relation != null) {
      pragmas.add(new DraftPragma(relation, groups, join.span()));
    }
  }

  /** Looks names up among the rules collected since {@code start}, and returns the others. */
  private List<DraftPragma.Reference> within(List<DraftPragma.Reference> references, int start) {
    if (references.isEmpty()) {
      return references;
    }
    UniqueNames names = new UniqueNames();
    Map<String, DraftRule> byName = new HashMap<>();
    for (DraftRule rule : rules.subList(start, rules.size())) {
      byName.put(names.claim(rule.name()), rule);
    }
    List<DraftPragma.Reference> others = new ArrayList<>();
    for (DraftPragma.Reference reference : references) {
      reference.rule = byName.get(reference.name);
      if (reference.rule == null) {
        others.add(reference);
      }
    }
    return others;
  }

  private void resolve(List<DraftPragma.Reference> references, RuleScope scope) {
    if (!references.isEmpty()) {
      timing.lookUp(() -> resolveNow(references, scope));
    }
  }

  private void resolveNow(List<DraftPragma.Reference> references, RuleScope scope) {
    Type inlined = scope.provided();
    for (DraftPragma.Reference reference : references) {
      int position = positions.getOrDefault(VerilogNames.join(scope.prefix(), reference.name), -1);
      if (position >= scope.firstRule()) {
        reference.rule = rules.get(position);
      } else if (inlined == null && methodNames.contains(reference.name)) {
        reference.isMethod = true;
      } else if (inlined != null
          && MethodNames.includes(evaluator.packages(), inlined, reference.name)) {
        evaluator
            .diagnostics()
            .warning(ElaborationFault.INLINED_METHOD_IGNORED, reference.span, reference.name);
      } else {
        evaluator
            .diagnostics()
            .report(
                ElaborationFault.UNKNOWN_RULE
                    .at(Severity.ERROR, reference.span, reference.name)
                    .withNote(Suggestions.insteadOf(reference.name, namesIn(scope))));
      }
    }
  }

  /** What an attribute could have named, in the order of definition. */
  private List<String> namesIn(RuleScope scope) {
    List<String> names = new ArrayList<>(scope.provided() == null ? methodNames : List.of());
    int prefixLength = scope.prefix().isEmpty() ? 0 : scope.prefix().length() + 1;
    positions.forEach(
        (name, position) -> {
          if (position >= scope.firstRule() && name.length() > prefixLength) {
            names.add(name.substring(prefixLength));
          }
        });
    return names;
  }
}
