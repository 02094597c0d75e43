package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.FunctionValue;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.ModuleSignature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Stands in for definitions that are Verilog modules of their own, so that uses instantiate them.
 */
public final class SynthesizedChildren {
  private final GroundSolver solver;
  private final Children children;
  private final String resetPrefix;
  private final Function<Blueprint, Value> asModule;

  /** {@code asModule} makes the Module that instantiates a blueprint. */
  public SynthesizedChildren(
      GroundSolver solver,
      Children children,
      String resetPrefix,
      Function<Blueprint, Value> asModule) {
    this.solver = solver;
    this.children = children;
    this.resetPrefix = resetPrefix;
    this.asModule = asModule;
  }

  /**
   * Returns a value of the definition's type: it takes the same types, dictionaries and arguments.
   */
  public Value standIn(Evaluator evaluator, ValueDecl definition, ModuleSignature signature) {
    Layout layout = Layout.of(Boundary.of(definition), evaluator, solver, resetPrefix);
    ChildType type = new ChildType(signature, layout.provided());
    Scheme scheme = definition.scheme();
    int hidden = scheme.variables().size() + layout.dictionaries().size();
    if (layout.provided() instanceof Shape.Method method) {
      Map<List<Expr>, Thunk> calls = new HashMap<>();
      return function(
          hidden + method.arguments().size(),
          all -> call(evaluator, type, method, Arrays.copyOfRange(all, hidden, all.length), calls));
    }
    return function(
        hidden + layout.arguments().size(),
        all -> {
          Blueprint blueprint = new Blueprint(type);
          for (int i = 0; i < layout.arguments().size(); i++) {
            pass(evaluator, layout.arguments().get(i), all[hidden + i], blueprint);
          }
          return lift(evaluator, asModule.apply(blueprint), layout, scheme, all);
        });
  }

  private static Value function(int arity, Function<Thunk[], Value> body) {
    if (arity == 0) {
      return body.apply(new Thunk[0]);
    }
    return new FunctionValue(arity) {
      @Override
      protected Value invoke(Evaluator evaluator, Thunk[] arguments) {
        return body.apply(arguments);
      }
    };
  }

  /** Brings a plain Module into the monad in which the parent uses the definition. */
  private static Value lift(
      Evaluator evaluator, Value module, Layout layout, Scheme scheme, Thunk[] given) {
    Type monad = Layout.monadOf(scheme);
    int position = scheme.variables().size();
    for (Predicate proviso : scheme.provisos()) {
      if (proviso.className().equals(BoundaryNames.IS_MODULE)
          && proviso.arguments().get(0).equals(monad)) {
        FieldDecl lift =
            evaluator
                .packages()
                .typeClass(BoundaryNames.IS_MODULE)
                .method(BoundaryNames.LIFT_MODULE);
        return evaluator.apply(
            evaluator.field(given[position], Objects.requireNonNull(lift).index()),
            new Scalar.OfType(((Shape.Group) layout.provided()).type()),
            module);
      }
      position += proviso.isNumeric() ? 0 : 1;
    }
    return module;
  }

  private void pass(Evaluator evaluator, ModuleArgument argument, Thunk value, Blueprint into) {
    Packer packer = children.packer();
    if (argument instanceof ModuleArgument.Elements vector) {

      for (int i = 0; i < vector.elements().size(); i++) {
        int index = i;
        Thunk element = evaluator.defer(() -> evaluator.force(evaluator.element(value, index)));
        pass(evaluator, vector.elements().get(i), element, into);
      }
    } else if (argument instanceof ModuleArgument.Input input) {
      into.inputs.put(input.port(), () -> packer.pack(evaluator, input.packed(), value));
    } else if (argument instanceof ModuleArgument.Static parameter) {
      Shape.Packed packed = parameter.packed();
      into.parameters.put(
          parameter.parameter().name(),
          () ->
              packed == null
                  ? evaluator.scalarExpr(value, "parameter")
                  : packer.pack(evaluator, packed, value));
    } else if (argument instanceof ModuleArgument.Inout inout) {
      into.inouts.put(inout.port().name(), value);
    } else if (argument instanceof ModuleArgument.Clock clock) {
      into.clocks.put(clock.name(), value);
    } else {
      into.resets.put(((ModuleArgument.Reset) argument).name(), value);
    }
  }

  /** Calls a {@code noinline} function, which has one instance for each distinct call. */
  private Value call(
      Evaluator evaluator,
      ChildType type,
      Shape.Method method,
      Thunk[] arguments,
      Map<List<Expr>, Thunk> calls) {
    List<Expr> bits = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      bits.add(children.packer().pack(evaluator, method.arguments().get(i), arguments[i]));
    }
    Thunk instance = calls.get(bits);
    if (instance == null) {
      String name = "instance_" + method.place().name() + "_" + calls.size();
      Children.Site site =
          new Children.Site(name, evaluator.site(), Undefined.VALUE, Undefined.VALUE, List.of());
      instance = children.instantiate(evaluator, new Blueprint(type), site);
      calls.put(bits, instance);
    }
    return evaluator.apply(instance, arguments);
  }
}
