package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.AttributesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.RuleDefinitionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.StatementContext;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Guard;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Lowers a rule. A rule made of rules lends them its name, condition and attributes. */
final class RuleDefinitions {
  /** What the rules around a rule pass on to it. */
  private record Inherited(String prefix, List<Attribute> attributes, List<Guard> guards) {}

  private RuleDefinitions() {}

  static void lower(RuleDefinitionContext rule, List<AttributesContext> attributes, Block block) {
    lower(rule, attributes, new Inherited("", List.of(), List.of()), block.scope, block);
  }

  private static void lower(
      RuleDefinitionContext rule,
      List<AttributesContext> written,
      Inherited inherited,
      Scope outer,
      Block block) {
    List<Attribute> attributes = new ArrayList<>(inherited.attributes());
    attributes.addAll(Attributes.check(written, AttributePlace.RULE));
    Identifier name = Nodes.identifier(rule.anyName().start);
    Span span = name.span();
    // Some rules of the library have capitalized names, which users' attributes mention.
    if (rule.anyName().UPPER() != null && span.isInUserSource()) {
      throw Nodes.unexpected(rule.anyName().start, "a name that starts in lower case");
    } else if (rule.LPAREN() != null && rule.expression() == null) {
      throw SyntaxFault.EMPTY_RULE_CONDITION.error(Nodes.span(rule.LPAREN()));
    }
    Nodes.checkEndLabel(rule.endLabel(), name.text());
    outer.reserve(name);
    Scope scope = outer.closure();
    List<Guard> guards = new ArrayList<>(inherited.guards());
    if (rule.expression() != null) {
      guards.addAll(Conditions.guards(rule.expression(), scope));
    }
    String fullName = inherited.prefix() + name.text();
    if (holdsOnlyRules(rule)) {
      for (StatementContext inner : rule.statement()) {
        lower(
            inner.plainStatement().ruleDefinition(),
            inner.attributes(),
            new Inherited(fullName + "_", attributes, guards),
            scope,
            block);
      }
    } else {
      Expr body =
          Bodies.lower(
              new Block.Owner(Block.Kind.ACTION, null, null), rule.statement(), scope, span);
      block.addRule(
          new Expr.Rule(
              new Expr.StringLiteral(fullName, span),
              List.copyOf(attributes),
              List.copyOf(guards),
              body,
              span));
    }
  }

  private static boolean holdsOnlyRules(RuleDefinitionContext rule) {
    for (StatementContext statement : rule.statement()) {
      if (statement.plainStatement() == null
          || statement.plainStatement().ruleDefinition() == null) {
        return false;
      }
    }
    return !rule.statement().isEmpty();
  }
}
