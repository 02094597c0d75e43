package dev.gavel.frontend.eval.code;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Code that computes with types, which are passed like values. */
final class Typed {
  private Typed() {}

  /** A type with its variables filled in and its type functions reduced. */
  static final class Ground extends Code {
    private final Type type;
    private final List<Type.Var> variables;
    private final Code[] values;

    Ground(Type type, List<Type.Var> variables, Code[] values) {
      this.type = type;
      this.variables = variables;
      this.values = values;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      Map<Type.Var, Type> known = new HashMap<>();
      for (int i = 0; i < values.length; i++) {
        known.put(variables.get(i), evaluator.type(values[i].eval(evaluator, frame)));
      }
      return new Scalar.OfType(evaluator.normalize(Types.substitute(type, known)));
    }
  }

  /** {@code valueOf} or {@code stringOf}. */
  static final class Reify extends Code {
    private final Code type;
    private final Span site;

    Reify(Code type, Span site) {
      this.type = type;
      this.site = site;
    }

    @Override
    Value eval(Evaluator evaluator, Frame frame) {
      Type ground = evaluator.type(type.eval(evaluator, frame));
      if (ground instanceof Type.Num number) {
        return new Scalar.OfInteger(number.value());
      } else if (ground instanceof Type.Str string) {
        return new Scalar.OfString(string.value());
      }
      throw EvaluationFault.TYPE_HAS_NO_VALUE.error(site.or(evaluator.site()), ground);
    }
  }
}
