package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks sequences of statements: local definitions, and blocks in a monad. */
final class BlockChecker {
  private static final Kind MONAD_KIND = new Kind.Arrow(Kind.Base.VALUE, Kind.Base.VALUE);

  private final Inference inference;

  /** The statements of the blocks that are being checked. */
  private final List<List<? extends Statement>> enclosing = new ArrayList<>();

  BlockChecker(Inference inference) {
    this.inference = inference;
  }

  Core checkLet(Expr.Let let, Type expected, boolean read) {
    Environment.Mark outer = inference.environment.mark();
    Steps steps = new Steps();
    checkEach(let.definitions(), definition -> define(definition, steps));
    Core body = inference.expressions.check(let.body(), expected, read);
    inference.environment.restore(outer);
    return steps.around(body);
  }

  private <S extends Statement> void checkEach(List<S> statements, Consumer<S> check) {
    enclosing.add(statements);
    for (S statement : statements) {
      inference.recovery.statement(statement, () -> check.accept(statement));
    }
    enclosing.remove(enclosing.size() - 1);
  }

  /** Where a block around the present statement declares a name, later than {@code use}. */
  @Nullable Span laterDeclaration(Name use) {
    for (List<? extends Statement> block : enclosing) {
      for (Statement statement : block) {
        for (Identifier declared : Trees.declaredBy(statement)) {
          if (declared.text().equals(use.text()) && declared.span().line() > use.span().line()) {
            return declared.span();
          }
        }
      }
    }
    return null;
  }

  private void define(Statement.Local definition, Steps steps) {
    if (definition instanceof Statement.Define define) {
      inference.definitions.define(define.binding(), steps);
    } else if (definition instanceof Statement.Recursive group) {
      inference.definitions.defineRecursive(group.bindings(), steps);
    } else if (definition instanceof Statement.Destructure match) {
      Typed value = inference.expressions.infer(match.value());
      Variable whole = inference.patterns.variableFor(match.pattern());
      steps.let(whole, value.core(), match.pattern().span());
      inference.patterns.destructure(match.pattern(), whole, value.type(), steps);
    }
  }

  Core checkDo(Expr.Do block, Type expected) {
    Span span = block.span();
    Expr.BlockKind kind = block.kind();
    boolean isAction = kind == Expr.BlockKind.ACTION || kind == Expr.BlockKind.ACTION_VALUE;
    Type monad = isAction ? PreludeTypes.ACTION_VALUE : inference.unifier.fresh(MONAD_KIND);
    List<Statement> statements = block.statements();
    Statement closing = statements.isEmpty() ? null : statements.get(statements.size() - 1);
    boolean hasTail = closing instanceof Statement.Tail;
    boolean isVoid = kind == Expr.BlockKind.ACTION || (block.result() == null && !hasTail);
    Type result = isVoid ? PreludeTypes.VOID : inference.freshType();
    inference.unify(expected, new Type.App(monad, result), span);
    if (kind == Expr.BlockKind.MODULE) {

      inference.constraints.want(
          Predicate.of(PreludeCalls.MODULE_CLASS, monad, inference.unifier.fresh(MONAD_KIND)),
          span);
    }
    Environment.Mark outer = inference.environment.mark();
    Steps steps = new Steps();
    Expr ending =
        closing instanceof Statement.Tail tail
            ? tail.computation()
            : isAction && isVoid && closing instanceof Statement.Run run ? run.computation() : null;
    checkEach(
        statements.subList(0, statements.size() - (ending == null ? 0 : 1)),
        statement -> step(statement, monad, steps));
    Core last;
    if (ending != null) {
      last =
          inference.recovery.part(
              () -> inference.expressions.check(ending, hasTail ? expected : PreludeTypes.ACTION));
    } else {
      Expr written = block.result();
      Core value =
          written == null ? Core.unit(result) : inference.expressions.check(written, result);
      last = returning(new Typed(value, result), monad, span);
    }
    inference.environment.restore(outer);
    return steps.inMonad(monad, bindOf(monad, span), last, result, span);
  }

  private void step(Statement statement, Type monad, Steps steps) {
    if (statement instanceof Statement.Local definition) {
      define(definition, steps);
    } else if (statement instanceof Statement.Bind bind) {
      Type type = bind.type() == null ? inference.freshType() : inference.writtenType(bind.type());
      Core action = inference.expressions.check(bind.computation(), new Type.App(monad, type));
      Variable whole = inference.patterns.variableFor(bind.pattern());
      steps.bind(whole, type, action, bind.pattern().span());
      inference.patterns.destructure(bind.pattern(), whole, type, steps);
    } else if (statement instanceof Statement.Run run) {
      Type type = monad.is(PreludeTypes.ACTION_VALUE) ? PreludeTypes.VOID : inference.freshType();
      Core action = inference.expressions.check(run.computation(), new Type.App(monad, type));
      steps.bind(inference.newVariable("$_"), type, action, run.computation().span());
    }
  }

  private Core returning(Typed value, Type monad, Span span) {
    if (monad.is(PreludeTypes.ACTION_VALUE)) {
      return PreludeCalls.returnAction(value.core(), value.type(), span);
    }
    Typed returned = inference.prelude.call(PreludeCalls.RETURN, span, value);
    inference.unify(new Type.App(monad, value.type()), returned.type(), span);
    return returned.core();
  }

  private @Nullable Core bindOf(Type monad, Span span) {
    if (monad.is(PreludeTypes.ACTION_VALUE)) {
      return null;
    }
    QualifiedName name = QualifiedName.prelude(PreludeCalls.MONAD);
    FieldDecl bind =
        Objects.requireNonNull(
            inference.scope.packages().typeClass(name).method(PreludeCalls.BIND));
    Core dictionary = inference.constraints.want(Predicate.of(name, monad), span);
    return new Core.Select(dictionary, bind.index(), bind.name(), span);
  }
}
