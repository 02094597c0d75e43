package dev.gavel.frontend.eval.primitive;

import dev.gavel.frontend.eval.ActionValue;
import dev.gavel.frontend.eval.ChoiceValue;
import dev.gavel.frontend.eval.Effects;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.PrimitiveCall;
import dev.gavel.frontend.eval.Primitives;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Uninitialized;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.rules.Action;
import org.jspecify.annotations.Nullable;

/** Primitives for actions, implicit conditions, messages and the compilation in progress. */
final class ControlPrimitives implements Primitives {
  @Override
  public @Nullable Value call(PrimitiveCall call) {
    Evaluator evaluator = call.evaluator();
    return switch (call.name()) {
      case "primCast" -> call.force(0);
      case "primActionReturn" -> new Return(call.argument(0));
      case "primActionBind" -> new Bind(call.argument(0), call.argument(1));
      case "primActionSplit" -> split(call);
      case "primActionResult" -> result(evaluator, call.force(0));
      case "primWhen" -> {
        evaluator.require(evaluator.condition(call.argument(0)));
        yield call.force(1);
      }
      case "primImplicitCondition" -> ImplicitCondition.of(evaluator, call.argument(0));
      case "primError" -> throw EvaluationFault.DESIGN_ERROR.error(call.position(0), text(call));
      case "primWarning" -> report(call, EvaluationFault.DESIGN_WARNING, Severity.WARNING);
      case "primMessage" -> report(call, EvaluationFault.DESIGN_MESSAGE, Severity.MESSAGE);
      case "primUninitialized" -> new Uninitialized(text(call), call.position(0));
      case "primForEachCase" ->
          call.force(0) instanceof ChoiceValue choice
              ? evaluator.chooser().map(choice, option -> evaluator.apply(call.argument(1), option))
              : evaluator.apply(call.argument(1), call.argument(0));
      case "primSeq" -> {
        call.force(0);
        yield call.force(1);
      }
      case "primPackageName" -> new Scalar.OfString(evaluator.options().packageName());
      case "primModuleName" -> new Scalar.OfString(evaluator.options().moduleName());
      case "primCompilerVersion" -> new Scalar.OfString("Gavel");
      case "primCheckAssertions" -> evaluator.bool(evaluator.options().checkAssertions());
      default -> null;
    };
  }

  private static String text(PrimitiveCall call) {
    return call.evaluator().string(call.argument(1));
  }

  private static Value report(PrimitiveCall call, EvaluationFault kind, Severity severity) {
    call.evaluator().diagnostics().report(kind.at(severity, call.position(0), text(call)));
    return call.force(2);
  }

  private static Value result(Evaluator evaluator, Value action) {
    return evaluator.force(evaluator.run(action, new Effects("")));
  }

  private static Value split(PrimitiveCall call) {
    boolean splits = call.evaluator().condition(call.argument(0)).isTrue();
    boolean isDeep = call.evaluator().condition(call.argument(1)).isTrue();
    return new Marked(splits ? Action.Split.ALWAYS : Action.Split.NEVER, isDeep, call.argument(2));
  }

  private static final class Return extends ActionValue {
    private final Thunk result;

    Return(Thunk result) {
      this.result = result;
    }

    @Override
    protected Thunk run(Evaluator evaluator, Effects effects) {
      return result;
    }
  }

  private static final class Bind extends ActionValue {
    private final Thunk first;
    private final Thunk rest;

    Bind(Thunk first, Thunk rest) {
      this.first = first;
      this.rest = rest;
    }

    @Override
    protected Thunk run(Evaluator evaluator, Effects effects) {
      return evaluator.run(evaluator.apply(rest, evaluator.run(first, effects)), effects);
    }
  }

  private static final class Marked extends ActionValue {
    private final Action.Split mark;
    private final boolean isDeep;
    private final Thunk body;

    Marked(Action.Split mark, boolean isDeep, Thunk body) {
      this.mark = mark;
      this.isDeep = isDeep;
      this.body = body;
    }

    @Override
    protected Thunk run(Evaluator evaluator, Effects effects) {
      return evaluator.run(body, effects.marking(mark, isDeep));
    }
  }
}
