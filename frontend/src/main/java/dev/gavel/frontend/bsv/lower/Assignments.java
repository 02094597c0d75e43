package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.AttributesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BracesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ConcatenationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ElementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InitializerContext;
import dev.gavel.frontend.bsv.parse.BsvParser.PrimaryContext;
import dev.gavel.frontend.bsv.parse.BsvParser.SuffixContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TermContext;
import dev.gavel.frontend.bsv.parse.BsvParser.VariableContext;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers {@code =} and {@code <-} to a declared variable, or to a part of one. */
final class Assignments {
  private Assignments() {}

  static void lower(
      ExpressionStatementContext statement, List<AttributesContext> attributes, Block block) {
    TermContext target = statement.term();
    InitializerContext initializer = statement.initializer();
    if (target == null) {
      throw SyntaxFault.NOT_ASSIGNABLE.error(Nodes.span(statement.start));
    }
    Expr value = Expressions.lower(initializer.expression(), block.scope);
    if (target.primary() instanceof BracesContext braces && target.suffix().isEmpty()) {
      List<Variable> variables = new ArrayList<>();
      Pattern pattern = tuple(braces.concatenation(), variables, block);
      Declarations.destructure(pattern, null, initializer, value, attributes, block);
      for (Variable variable : variables) {
        Identifier name = variable.at(pattern.span());
        assign(variable, name, Trees.unread(name), block);
      }
    } else if (initializer.BIND() != null) {
      bind(target, null, value, attributes, block);
    } else {
      Attributes.check(attributes, AttributePlace.VARIABLE);
      store(target, value, block);
    }
  }

  /**
   * {@code target <- computation}; an instance is called {@code name}, or else after the target.
   */
  static void bind(
      TermContext target,
      @Nullable Expr name,
      Expr computation,
      List<AttributesContext> attributes,
      Block block) {
    Variable variable = variable(target.primary(), block);
    Expr instance =
        name != null
            ? name
            : Instances.nameOf(Nodes.identifier(target.start), target.suffix(), block.scope);
    Expr named = Instances.bound(instance, computation, attributes, block);
    Span span = Nodes.span(target);
    if (target.suffix().isEmpty()) {
      block.add(new Statement.Bind(new Pattern.Variable(variable.at(span)), variable.type, named));
      block.noteAssigned(variable);
    } else {
      Identifier part = Trees.temporary("part", span);
      block.add(new Statement.Bind(new Pattern.Variable(part), null, named));
      store(target, Trees.unread(part), block);
    }
  }

  private static void store(TermContext target, Expr value, Block block) {
    Variable variable = variable(target.primary(), block);
    Identifier name = variable.at(Nodes.span(target.start));
    assign(
        variable, name, updated(Trees.variable(name), target.suffix(), value, block.scope), block);
  }

  private static void assign(Variable variable, Identifier name, Expr value, Block block) {
    block.define(name, variable.type, value);
    block.noteAssigned(variable);
  }

  /** A copy of {@code whole} in which the part that {@code path} leads to is {@code value}. */
  private static Expr updated(Expr whole, List<SuffixContext> path, Expr value, Scope scope) {
    if (path.isEmpty()) {
      return value;
    }
    SuffixContext step = path.get(0);
    List<SuffixContext> rest = path.subList(1, path.size());
    Span span = whole.span().through(Nodes.span(step.stop));
    if (step.DOT() != null) {
      Identifier field = Nodes.identifier(step.stop);
      return new Expr.FieldUpdate(
          whole, field, updated(new Expr.Select(whole, field, span), rest, value, scope), span);
    } else if (step.arguments() != null) {
      throw SyntaxFault.NOT_ASSIGNABLE.error(span);
    }
    Expr index = Expressions.lower(step.expression(0), scope);
    if (step.COLON() == null) {
      return new Expr.IndexUpdate(
          whole, index, updated(new Expr.Index(whole, index, span), rest, value, scope), span);
    }
    Expr low = Expressions.lower(step.expression(1), scope);
    return new Expr.RangeUpdate(
        whole,
        index,
        low,
        updated(new Expr.Range(whole, index, low, span), rest, value, scope),
        span);
  }

  private static Pattern tuple(ConcatenationContext tuple, List<Variable> variables, Block block) {
    List<Pattern> elements = new ArrayList<>();
    for (ElementContext element : tuple.element()) {
      Span span = Nodes.span(element);
      if (element.DOT_STAR() != null) {
        elements.add(new Pattern.Wildcard(span));
        continue;
      }
      PrimaryContext primary = Expressions.lonePrimary(element.expression());
      if (primary == null) {
        throw SyntaxFault.NOT_ASSIGNABLE.error(span);
      } else if (primary instanceof BracesContext inner) {
        elements.add(tuple(inner.concatenation(), variables, block));
      } else {
        Variable variable = variable(primary, block);
        if (variables.contains(variable)) {
          throw SyntaxFault.DUPLICATE_PATTERN_VARIABLE.error(span, variable.declared.text());
        }
        variables.add(variable);
        elements.add(new Pattern.Variable(variable.at(span)));
      }
    }
    return Patterns.tuple(elements, Nodes.span(tuple));
  }

  private static Variable variable(PrimaryContext target, Block block) {
    Span span = Nodes.span(target);
    if (!(target instanceof VariableContext named) || named.SCOPE() != null) {
      throw SyntaxFault.NOT_ASSIGNABLE.error(span);
    }
    String name = target.start.getText();
    Variable variable = block.scope.find(name);
    if (variable == null) {
      throw SyntaxFault.ASSIGNMENT_UNDECLARED
          .error(span, name)
          .withNote("to declare it, write `let` or a type before it");
    } else if (!block.scope.canAssign(variable) || variable.matched) {
      throw SyntaxFault.ASSIGNMENT_FROM_CLOSURE
          .error(span, name)
          .withNote(variable.declared.span(), "it is declared outside this rule, method or block");
    }
    return variable;
  }
}
