package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Arm;
import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Guard;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Notation;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks an expression against the type that its context expects, which may be unknown.
 *
 * <p>A name, field or element that turns out to be an interface with a {@code _read} method is
 * read, unless the context is already known to expect such an interface.
 */
final class ExpressionChecker {
  private final Inference inference;

  ExpressionChecker(Inference inference) {
    this.inference = inference;
  }

  Core check(Expr expr, Type expected) {
    return check(expr, expected, true);
  }

  Typed infer(Expr expr) {
    Type type = inference.freshType();
    return new Typed(check(expr, type, true), type);
  }

  /** Infers without reading the result. */
  Typed inferUnread(Expr expr) {
    Type type = inference.freshType();
    return new Typed(check(expr, type, false), type);
  }

  /** Infers what a field is selected from. The arms of a choice are read, so that they agree. */
  Typed inferSubject(Expr expr) {
    return expr instanceof Expr.If || expr instanceof Expr.Case ? infer(expr) : inferUnread(expr);
  }

  Core check(Expr expr, Type expected, boolean read) {
    if (expr instanceof Expr.Variable variable) {
      return inference.calls.check(variable, List.of(), expected, read, variable.span());
    }
    if (expr instanceof Expr.Apply call) {
      return inference.calls.check(call.function(), call.arguments(), expected, read, call.span());
    }
    if (expr instanceof Expr.Select select) {
      return inference.fields.checkSelect(select, expected, read);
    }
    if (expr instanceof Expr.Index index) {
      return fit(inference.indices.select(index), expected, read, index.span());
    }
    if (expr instanceof Expr.Constructor constructor) {
      return inference.constructors.check(constructor.name(), List.of(), expected, expr.span());
    }
    if (expr instanceof Expr.If choice) {
      return checkIf(choice, expected, read);
    }
    if (expr instanceof Expr.Case choice) {
      return checkCase(choice, expected, read);
    }
    if (expr instanceof Expr.Let let) {
      return inference.blocks.checkLet(let, expected, read);
    }
    if (expr instanceof Expr.Unread unread) {
      return check(unread.operand(), expected, false);
    }
    if (expr instanceof Expr.Annotated annotated) {
      return fit(inference.definitions.annotated(annotated), expected, false, expr.span());
    }
    return checkValue(expr, expected);
  }

  /** The forms that are never read. */
  private Core checkValue(Expr expr, Type expected) {
    if (expr instanceof Expr.IntegerLiteral literal) {
      return inference.literals.integer(literal, false, expected);
    }
    if (expr instanceof Expr.RealLiteral literal) {
      return inference.literals.real(literal, expected);
    }
    if (expr instanceof Expr.StringLiteral literal) {
      return inference.literals.string(literal, expected);
    }
    if (expr instanceof Expr.DontCare) {
      return new Core.Undefined(expected, expr.span());
    }
    if (expr instanceof Expr.Uncovered rest) {
      Typed subject = inferUnread(Trees.variable(Trees.caseSubject(rest.span())));
      inference.afterwards(() -> CaseCoverage.check(inference, rest, subject.type(), expected));
      return new Core.Undefined(expected, expr.span());
    }
    if (expr instanceof Expr.Do block) {
      return inference.blocks.checkDo(block, expected);
    }
    if (expr instanceof Expr.Lambda lambda) {
      return checkLambda(lambda, expected);
    }
    if (expr instanceof Expr.Tuple tuple) {
      return checkTuple(tuple.elements(), expected, tuple.span());
    }
    if (expr instanceof Expr.Struct struct) {
      return inference.structs.checkStruct(struct, expected);
    }
    if (expr instanceof Expr.Interface members) {
      return inference.structs.checkInterface(members, expected);
    }
    if (expr instanceof Expr.UntypedVerilog imported) {
      return new VerilogImportChecker(inference).check(imported, expected);
    }
    if (expr instanceof Expr.FieldUpdate update) {
      return inference.fields.checkUpdate(update, expected);
    }
    if (expr instanceof Expr.IndexUpdate update) {
      return inference.indices.checkUpdate(update, expected);
    }
    if (expr instanceof Expr.RangeUpdate update) {
      return inference.indices.checkUpdate(update, expected);
    }
    return fit(inferValue(expr), expected, false, expr.span());
  }

  /** The forms whose type owes nothing to their context. */
  private Typed inferValue(Expr expr) {
    if (expr instanceof Expr.Position) {
      return inference.prelude.position(expr.span());
    }
    if (expr instanceof Expr.Write write) {
      return inference.indices.write(write);
    }
    if (expr instanceof Expr.Range range) {
      return inference.indices.selectRange(range);
    }
    if (expr instanceof Expr.Rules rules) {
      return new Typed(new RuleChecker(inference).check(rules), PreludeTypes.RULES);
    }
    if (expr instanceof Expr.TaskCall call) {
      return inference.tasks.infer(call);
    }
    if (expr instanceof Expr.ValueOf value) {
      Type type = reflected(value.type(), Kind.Base.NUMERIC);
      return new Typed(new Core.ValueOf(type, expr.span()), PreludeTypes.INTEGER);
    }
    if (expr instanceof Expr.StringOf value) {
      Type type = reflected(value.type(), Kind.Base.STRING);
      return new Typed(new Core.StringOf(type), PreludeTypes.STRING);
    }
    if (expr instanceof Expr.ImportVerilog imported) {
      return new VerilogImportChecker(inference).infer(imported);
    }
    throw new InternalCompilerError("cannot check " + expr.getClass().getSimpleName());
  }

  private Type reflected(TypeExpr written, Kind kind) {
    Type type = inference.resolver.type(written, kind, inference.environment.types(), null);
    inference.definitions.requireMeaning(type, written.span());
    return type;
  }

  /** Reads {@code value} if that is allowed and called for, and checks the type of the result. */
  Core fit(Typed value, Type expected, boolean read, Span span) {
    Typed result = read ? inference.fields.readFor(value, expected, span) : value;
    inference.unify(expected, result.type(), span);
    return result.core();
  }

  private Core checkIf(Expr.If choice, Type expected, boolean read) {
    if (choice.guards().size() == 1 && choice.guards().get(0) instanceof Guard.Test test) {
      Core condition = check(test.condition(), PreludeTypes.BOOL);
      Core whenTrue = check(choice.whenTrue(), expected, read);
      return new Core.If(
          condition, whenTrue, check(choice.whenFalse(), expected, read), choice.span());
    }
    Environment.Mark outer = inference.environment.mark();
    var guards = inference.patterns.guards(choice.guards());
    Arm whenTrue = new Arm(guards, check(choice.whenTrue(), expected, read));
    inference.environment.restore(outer);
    Arm whenFalse = new Arm(List.of(), check(choice.whenFalse(), expected, read));
    return new Core.Match(List.of(whenTrue, whenFalse), expected, choice.span());
  }

  private Core checkCase(Expr.Case choice, Type expected, boolean read) {
    Typed scrutinee = infer(choice.scrutinee());
    Variable variable = inference.newVariable(Trees.caseSubject(choice.span()).text());
    Typed subject = new Typed(new Core.Local(variable), scrutinee.type());
    List<Arm> arms = new ArrayList<>();
    for (Expr.Arm arm : choice.arms()) {
      Environment.Mark outer = inference.environment.mark();
      inference.environment.declare(variable, scrutinee.type());
      var guards = inference.patterns.armGuards(subject, arm.pattern(), arm.guards());
      arms.add(new Arm(guards, check(arm.body(), expected, read)));
      inference.environment.restore(outer);
    }
    if (Notation.at(choice.span()) == Notation.CLASSIC) {
      var rest =
          new Expr.Uncovered(
              choice.arms().stream().map(Expr.Arm::pattern).toList(), 0, choice.span());
      inference.afterwards(() -> CaseCoverage.check(inference, rest, subject.type(), expected));
    }
    Steps steps = new Steps();
    steps.let(variable, scrutinee.core(), choice.span());
    return steps.around(new Core.Match(arms, expected, choice.span()));
  }

  private Core checkLambda(Expr.Lambda lambda, Type expected) {
    List<Type> types = new ArrayList<>();
    for (int i = 0; i < lambda.parameters().size(); i++) {
      types.add(inference.freshType());
    }
    Type result = inference.freshType();
    inference.unify(expected, Types.function(types, result), lambda.span());
    Environment.Mark outer = inference.environment.mark();
    Steps steps = new Steps();
    List<Variable> parameters = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      Pattern pattern = lambda.parameters().get(i);
      Variable parameter = inference.patterns.variableFor(pattern);
      inference.patterns.destructure(pattern, parameter, types.get(i), steps);
      parameters.add(parameter);
    }
    Core body = check(lambda.body(), result);
    inference.environment.restore(outer);
    return new Core.Lambda(parameters, steps.around(body));
  }

  private Core checkTuple(List<Expr> elements, Type expected, Span span) {
    if (elements.isEmpty()) {
      inference.unify(expected, PreludeTypes.VOID, span);
      return Core.unit(PreludeTypes.VOID);
    }
    if (elements.size() == 1) {
      return check(elements.get(0), expected);
    }
    List<Type> halves = pairParts(expected, span, TypeFault.MISMATCH);
    Core first = check(elements.get(0), halves.get(0));
    Core rest = checkTuple(elements.subList(1, elements.size()), halves.get(1), span);
    return new Core.Struct(expected, List.of(first, rest));
  }

  /** Requires {@code type} to be a pair, and returns the types of its two fields. */
  List<Type> pairParts(Type type, Span span, TypeFault fault) {
    if (!type.is(PreludeTypes.PAIR)) {
      Type pair = Types.tuple(List.of(inference.freshType(), inference.freshType()));
      inference.unify(type, pair, span, fault);
    }
    return type.arguments();
  }
}
