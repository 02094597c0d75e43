package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.classic.parse.ClassicParser.RuleItemContext;
import dev.gavel.frontend.classic.parse.ClassicParser.RuleListContext;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Guard;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers a {@code rules} block. Nested rules take on the label, guards and pragmas around them. */
final class RuleLists {
  private record Inherited(@Nullable Expr label, List<Attribute> attributes, List<Guard> guards) {}

  private final List<Expr.Rule> rules = new ArrayList<>();

  private RuleLists() {}

  static Expr lower(RuleListContext list, Scope scope, Span span) {
    RuleLists lowering = new RuleLists();
    lowering.add(list, new Inherited(null, List.of(), List.of()), scope);
    return new Expr.Rules(List.copyOf(lowering.rules), span);
  }

  private void add(RuleListContext list, Inherited inherited, Scope scope) {
    List<Attribute> attributes = new ArrayList<>(inherited.attributes());
    for (RuleItemContext written : list.ruleItem()) {
      RuleItemContext item = written;
      for (; item != null && item.pragma() != null; item = item.ruleItem()) {
        attributes.addAll(Pragmas.ofRule(item.pragma()));
      }
      if (item != null) {
        add(
            item,
            new Inherited(inherited.label(), List.copyOf(attributes), inherited.guards()),
            scope.nested());
        attributes = new ArrayList<>(inherited.attributes());
      }
    }
  }

  private void add(RuleItemContext rule, Inherited inherited, Scope scope) {
    Span span = Nodes.span(rule.start);
    Expr label = inherited.label();
    if (rule.operation() != null) {
      Expr own = Expressions.lower(rule.operation(), scope);
      label =
          label == null
              ? own
              : concatenate(concatenate(label, new Expr.StringLiteral("_", span)), own);
    }
    List<Guard> guards = new ArrayList<>(inherited.guards());
    guards.addAll(Expressions.guards(rule.guards(), scope));
    if (rule.ruleList() != null) {
      add(rule.ruleList(), new Inherited(label, inherited.attributes(), guards), scope);
    } else {
      Expr name = label != null ? label : new Expr.StringLiteral("unnamed", span);
      rules.add(
          new Expr.Rule(
              name,
              inherited.attributes(),
              List.copyOf(guards),
              Expressions.lower(rule.expression(), scope),
              span));
    }
  }

  private static Expr concatenate(Expr left, Expr right) {
    return Trees.call(Library.STRING_CONCAT, right.span(), left, right);
  }
}
