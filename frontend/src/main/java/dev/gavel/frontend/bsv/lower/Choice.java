package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.CaseBlockContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.IfStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.PatternItemContext;
import dev.gavel.frontend.bsv.parse.BsvParser.StatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ValueItemContext;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Guard;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An {@code if} or {@code case} statement, with each branch lowered to a block of its own. */
final class Choice {
  /** A branch; {@code pattern} is set only in {@code case ... matches}. */
  private record Branch(@Nullable Pattern pattern, List<Guard> guards, Block body) {}

  private final List<Branch> branches = new ArrayList<>();
  private final List<Expr> values = new ArrayList<>();
  private final @Nullable Expr scrutinee;
  private final boolean matches;
  private final boolean givesResult;
  private final Span span;
  private @Nullable Block otherwise;

  private Choice(@Nullable Expr scrutinee, boolean matches, boolean givesResult, Span span) {
    this.scrutinee = scrutinee;
    this.matches = matches;
    this.givesResult = givesResult;
    this.span = span;
  }

  static Choice of(IfStatementContext statement, Block outer, boolean givesResult) {
    Choice choice = new Choice(null, false, givesResult, Nodes.span(statement));
    Block body = outer.nested(Nodes.span(statement.statement(0)));
    List<Guard> guards = Conditions.guards(statement.expression(), body.scope);
    choice.addBranch(new Branch(null, guards, body), statement.statement(0));
    if (statement.ELSE() != null) {
      choice.setOtherwise(statement.statement(1), outer);
    }
    return choice;
  }

  static Choice of(CaseBlockContext statement, Block outer, boolean givesResult) {
    if (statement.patternItem().isEmpty()
        && statement.valueItem().isEmpty()
        && statement.defaultItem() == null) {
      throw SyntaxFault.EMPTY_CASE.error(Nodes.span(statement));
    }
    Expr scrutinee = Expressions.lower(statement.expression(), outer.scope);
    Choice choice =
        new Choice(scrutinee, statement.MATCHES() != null, givesResult, Nodes.span(statement));
    for (PatternItemContext item : statement.patternItem()) {
      Block body = outer.nested(Nodes.span(item.statement()));
      Pattern pattern = Patterns.inCondition(item.pattern(), body.scope);
      choice.addBranch(
          new Branch(pattern, Conditions.clauses(item.clause(), body.scope), body),
          item.statement());
    }
    for (ValueItemContext item : statement.valueItem()) {
      List<Guard> guards =
          List.of(new Guard.Test(choice.equalsAny(item.expression(), outer.scope)));
      choice.addBranch(
          new Branch(null, guards, outer.nested(Nodes.span(item.statement()))), item.statement());
    }
    if (statement.defaultItem() != null) {
      choice.setOtherwise(statement.defaultItem().statement(), outer);
    }
    return choice;
  }

  private Expr equalsAny(List<ExpressionContext> items, Scope scope) {
    Expr any = null;
    for (ExpressionContext item : items) {
      Expr value = Expressions.lower(item, scope);
      if (value instanceof Expr.DontCare) {
        throw Nodes.unexpected(item.start, "a value to compare with, or `default`");
      }
      values.add(value);
      Span at = value.span();
      Expr equal = Trees.call("==", at, Trees.variable(Trees.caseSubject(at)), value);
      any = any == null ? equal : Trees.call("||", at, any, equal);
    }
    return Objects.requireNonNull(any);
  }

  private void addBranch(Branch branch, StatementContext body) {
    Statements.lowerBody(body, branch.body(), givesResult);
    branches.add(branch);
  }

  private void setOtherwise(StatementContext body, Block outer) {
    Block block = outer.nested(Nodes.span(body));
    Statements.lowerBody(body, block, givesResult);
    otherwise = block;
  }

  void addTo(Block outer) {
    List<Expr> bodies = new ArrayList<>();
    if (givesResult) {
      for (Branch branch : branches) {
        bodies.add(branch.body().finish());
      }
      outer.endWith(
          assemble(bodies, otherwise != null ? otherwise.finish() : missingResult(outer)));
      return;
    }
    Block last = otherwise != null ? otherwise : outer.nested(span);
    Set<Variable> assigned = new LinkedHashSet<>();
    boolean monadic = last.hasEffects();
    for (Branch branch : branches) {
      assigned.addAll(branch.body().assigned());
      monadic |= branch.body().hasEffects();
    }
    assigned.addAll(last.assigned());
    Carried carried = new Carried(List.copyOf(assigned));
    for (Branch branch : branches) {
      bodies.add(branch.body().yielding(carried, monadic));
    }
    outer.resume(carried, monadic, assemble(bodies, last.yielding(carried, monadic)));
  }

  private Expr missingResult(Block outer) {
    Block nothing = outer.nested(span);
    // A `case` may leave out what cannot happen, but an `if` needs its `else`.
    if (scrutinee != null) {
      nothing.endWithValue(uncovered());
      return nothing.finish();
    }
    try {
      return nothing.finish();
    } catch (CompileError noResult) {
      throw noResult.withNote("give this `if` an `else` that returns a value too");
    }
  }

  private Expr uncovered() {
    List<Pattern> covered = new ArrayList<>();
    for (Branch branch : branches) {
      if (branch.pattern() != null) {
        covered.add(branch.pattern());
      }
    }
    int computed = 0;
    for (Expr value : values) {
      if (value instanceof Expr.Constructor label) {
        covered.add(new Pattern.Constructor(label.name(), null, value.span()));
      } else if (Trees.wholeNumber(value) != null) {
        covered.add(new Pattern.Literal(value, value.span()));
      } else {
        computed++;
      }
    }
    return new Expr.Uncovered(List.copyOf(covered), computed, span);
  }

  private Expr assemble(List<Expr> bodies, Expr fallback) {
    if (matches) {
      List<Expr.Arm> arms = new ArrayList<>();
      for (int i = 0; i < branches.size(); i++) {
        Branch branch = branches.get(i);
        arms.add(
            new Expr.Arm(Objects.requireNonNull(branch.pattern()), branch.guards(), bodies.get(i)));
      }
      arms.add(new Expr.Arm(new Pattern.Wildcard(span), List.of(), fallback));
      return new Expr.Case(Objects.requireNonNull(scrutinee), List.copyOf(arms), span);
    }
    Expr chain = fallback;
    for (int i = branches.size() - 1; i >= 0; i--) {
      chain = new Expr.If(branches.get(i).guards(), bodies.get(i), chain, span);
    }
    if (scrutinee == null) {
      return chain;
    }
    return new Expr.Let(
        List.of(new Statement.Define(Binding.value(Trees.caseSubject(span), null, scrutinee))),
        chain,
        span);
  }
}
