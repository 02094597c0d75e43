package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.ActionValue;
import dev.gavel.frontend.eval.Effects;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.PrimitiveCall;
import dev.gavel.frontend.eval.Primitives;
import dev.gavel.frontend.eval.StructValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.ForeignName;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.ForeignFunction;
import dev.gavel.ir.rules.ForeignFunction.CType;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calls the C functions of {@code import "BDPI"}. */
public final class ForeignCalls implements Primitives {
  private final GroundSolver solver;
  private final Packer packer;
  private final Map<String, ForeignFunction> called = new LinkedHashMap<>();

  public ForeignCalls(GroundSolver solver, Children children) {
    this.solver = solver;
    this.packer = children.packer();
  }

  /** The functions that have been called, each once. */
  public List<ForeignFunction> called() {
    return List.copyOf(called.values());
  }

  @Override
  public @Nullable Value call(PrimitiveCall call) {
    ForeignName name = ForeignName.ofPrimitive(call.name());
    if (name == null) {
      return null;
    }
    Evaluator evaluator = call.evaluator();
    Scheme scheme = evaluator.packages().value(name.definition()).scheme();
    note(describe(name.linkName(), scheme.type()), call.site());
    List<Type> typeArguments = new ArrayList<>();
    while (typeArguments.size() < scheme.variables().size()) {
      typeArguments.add(call.type(typeArguments.size()));
    }
    int dictionaries = 0;
    for (Predicate proviso : scheme.provisos()) {
      dictionaries += proviso.isNumeric() ? 0 : 1;
    }
    Type type = solver.normalize(scheme.instantiate(typeArguments).type());
    List<Type> parameters = Types.parameters(type);
    List<Thunk> arguments = new ArrayList<>();
    while (arguments.size() < parameters.size()) {
      arguments.add(call.argument(dictionaries + arguments.size()));
    }
    Type result = Types.result(type);
    if (result.is(PreludeTypes.ACTION_VALUE)) {
      return new Task(
          name.linkName(), parameters, arguments, result.arguments().get(0), call.site());
    }
    Shape.Packed packed = packed(result);
    List<Expr> operands = operands(evaluator, parameters, arguments);
    return packer.unpack(
        evaluator, packed, call.exprs().foreign(name.linkName(), operands, packed.width()));
  }

  private void note(ForeignFunction function, Span site) {
    ForeignFunction earlier = called.putIfAbsent(function.name(), function);
    if (earlier != null && !earlier.equals(function)) {
      throw ElaborationFault.FOREIGN_TYPES_DIFFER.error(site, function.name());
    }
  }

  private ForeignFunction describe(String name, Type declared) {
    List<CType> arguments = new ArrayList<>();
    for (Type parameter : Types.parameters(declared)) {
      arguments.add(passing(parameter));
    }
    Type result = Types.result(declared);
    if (result.is(PreludeTypes.ACTION_VALUE)) {
      result = result.arguments().get(0);
    }
    return new ForeignFunction(
        name, List.copyOf(arguments), result.is(PreludeTypes.VOID) ? null : passing(result));
  }

  private CType passing(Type declared) {
    if (declared.is(PreludeTypes.STRING)) {
      return CType.STRING;
    }
    int width = Types.isGround(declared) ? packed(declared).width() : Integer.MAX_VALUE;
    if (width > Integer.SIZE) {
      return width > Long.SIZE ? CType.WORDS : CType.LONG;
    }
    return width > Byte.SIZE ? CType.INT : CType.CHAR;
  }

  private Shape.Packed packed(Type type) {
    return Objects.requireNonNull(packer.packed(solver.normalize(type), Span.NONE));
  }

  private List<Expr> operands(Evaluator evaluator, List<Type> types, List<Thunk> arguments) {
    List<Expr> operands = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      operands.add(
          types.get(i).is(PreludeTypes.STRING)
              ? evaluator.scalarExpr(arguments.get(i), "String")
              : packer.pack(evaluator, packed(types.get(i)), arguments.get(i)));
    }
    return List.copyOf(operands);
  }

  /** A call of a function that is an Action or an ActionValue. */
  private final class Task extends ActionValue {
    private final String name;
    private final List<Type> types;
    private final List<Thunk> arguments;
    private final Type result;
    private final Span site;

    Task(String name, List<Type> types, List<Thunk> arguments, Type result, Span site) {
      this.name = name;
      this.types = types;
      this.arguments = arguments;
      this.result = result;
      this.site = site;
    }

    @Override
    protected Thunk run(Evaluator evaluator, Effects effects) {
      List<SystemTask.Argument> passed = new ArrayList<>();
      for (Expr operand : operands(evaluator, types, arguments)) {
        passed.add(new SystemTask.Argument(operand, false));
      }
      if (result.is(PreludeTypes.VOID)) {
        effects.add(new Action.Task(new SystemTask(name, List.copyOf(passed), null, site)));
        return StructValue.UNIT;
      }
      Shape.Packed packed = packed(result);
      Expr bits = evaluator.exprs().taskResult(effects.nameResult("$" + name), packed.width());
      Expr kept = packed.width() == 0 ? null : bits;
      effects.add(new Action.Task(new SystemTask(name, List.copyOf(passed), kept, site)));
      return packer.unpackLazily(evaluator, packed, bits);
    }
  }
}
