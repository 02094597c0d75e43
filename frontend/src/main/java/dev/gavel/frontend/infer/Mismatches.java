package dev.gavel.frontend.infer;

import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Words the error for two types that should have been equal. */
final class Mismatches {
  /** A quantified variable, and the type that it would have to be. */
  private record Clash(Type.Var variable, Type other) {}

  private final Inference inference;

  Mismatches(Inference inference) {
    this.inference = inference;
  }

  /** {@code fault} takes the two types in its message. */
  CompileError explain(Type expected, Type actual, Span span, TypeFault fault) {
    boolean expectsModule =
        expected.is(PreludeTypes.MODULE)
            || (expected.head() instanceof Type.Var monad
                && monad.name().equals(Library.MODULE_MONAD));
    if (expectsModule && actual.is(PreludeTypes.ACTION_VALUE)) {
      return TypeFault.ACTION_IN_MODULE
          .error(span)
          .withNote("move it into a rule: `rule name; ... endrule`");
    }
    Wording wording = new Wording(inference, span, expected, actual);
    int unchanged = inference.unifier.mark();
    Clash clash = clash(expected, actual);
    inference.unifier.rollback(unchanged);
    Type.Var rigid = clash == null ? null : clash.variable();
    if (clash != null
        && Wording.isMadeUp(clash.variable())
        && !inference.constraints.isModuleMonad(clash.variable())) {
      // The variable stands for an associated type, which a proviso could fix.
      List<Predicate> givens = inference.constraints.givens().mentioning(clash.variable());
      if (!givens.isEmpty()
          && clash.variable().kind() != Kind.Base.NUMERIC
          && clash.variable().kind().equals(clash.other().kind())) {
        return inference.provisoErrors.missing(
            givens.get(0).substitute(Map.of(clash.variable(), clash.other())), span);
      }
    }
    boolean lacksArguments =
        fault == TypeFault.MISSING_ARGUMENTS || fault == TypeFault.TOO_FEW_ARGUMENTS;
    CompileError error =
        rigid != null && !lacksArguments
            ? wording.fill(TypeFault.TOO_GENERAL, span, expected, actual, rigid)
            : wording.fill(fault, span, expected, actual);
    boolean isValue = fault != TypeFault.PATTERN_MISMATCH && fault != TypeFault.SIGNATURE_MISMATCH;
    String advice = isValue ? new Conversions(inference, wording).advice(expected, actual) : null;
    if (Types.zonk(expected).toString().equals(Types.zonk(actual).toString())) {
      advice = "these are different types that have the same name";
    } else if (advice == null
        && rigid != null
        && !lacksArguments
        && rigid.name().equals(Library.MODULE_MONAD)) {
      advice = "to use a module of one monad, name it in the header: `module [Module]`";
    }
    return advice == null ? error : error.withNote(advice);
  }

  /** Unifies up to the first place where two types differ, and says if a variable is there. */
  private @Nullable Clash clash(Type first, Type second) {
    Type left = first.resolve();
    Type right = second.resolve();
    if (left instanceof Type.App a && right instanceof Type.App b) {
      return inference.unifier.unify(a.function(), b.function(), new ArrayList<>())
          ? clash(a.argument(), b.argument())
          : clash(a.function(), b.function());
    }
    if (left.equals(right)) {
      return null;
    }
    if (left instanceof Type.Var variable) {
      return new Clash(variable, Types.zonk(right));
    }
    return right instanceof Type.Var variable ? new Clash(variable, Types.zonk(left)) : null;
  }
}
