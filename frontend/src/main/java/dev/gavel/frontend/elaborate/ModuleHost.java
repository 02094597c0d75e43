package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.boundary.Boundary;
import dev.gavel.frontend.boundary.Children;
import dev.gavel.frontend.boundary.ForeignCalls;
import dev.gavel.frontend.boundary.Imports;
import dev.gavel.frontend.boundary.SynthesizedChildren;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Host;
import dev.gavel.frontend.eval.PrimitiveCall;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.rules.ForeignFunction;
import dev.gavel.ir.rules.ModuleSignature;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives the evaluator its modules, rules, clocks and resets. */
final class ModuleHost implements Host {
  private final Boundary top;
  private final boolean forSimulator;
  private final ChildSignatures childSignatures;
  private final Imports imports;
  private final SynthesizedChildren synthesized;
  private final ClockPrimitives clockPrimitives;
  private final ForeignCalls foreignCalls;

  ModuleHost(
      Boundary top,
      Packages packages,
      GroundSolver solver,
      Children children,
      ChildSignatures childSignatures,
      ElaborationOptions options) {
    this.top = top;
    this.forSimulator = options.forSimulator();
    this.childSignatures = childSignatures;
    this.imports = new Imports(packages, solver, children, options.limits());
    this.synthesized =
        new SynthesizedChildren(
            solver,
            children,
            options.resetPrefix(),
            blueprint -> new ModuleValue(new Step.Instantiate(blueprint)));
    this.clockPrimitives = new ClockPrimitives(solver, children);
    this.foreignCalls = new ForeignCalls(solver, children);
  }

  List<ForeignFunction> foreignFunctions() {
    return foreignCalls.called();
  }

  @Override
  public @Nullable Value call(PrimitiveCall call) {
    if (call.name().equals("primForSimulator")) {
      return call.evaluator().bool(forSimulator);
    }
    Value result = ModulePrimitives.call(call);
    result = result != null ? result : clockPrimitives.call(call);
    return result != null ? result : foreignCalls.call(call);
  }

  @Override
  public Value importVerilog(
      Evaluator evaluator, VerilogImport<Operand> module, Type interfaceType) {
    return new ModuleValue(
        new Step.Instantiate(imports.blueprint(evaluator, module, interfaceType)));
  }

  @Override
  public Value moduleEffect(Supplier<Thunk> effect) {
    return new ModuleValue(new Step.Effect(effect));
  }

  @Override
  public @Nullable Value separatelySynthesized(Evaluator evaluator, QualifiedName definition) {
    ValueDecl declaration = evaluator.packages().findValue(definition);
    if (declaration == null || definition.equals(top.definition())) {
      return null;
    }
    ModuleSignature signature = childSignatures.find(definition);
    return signature == null ? null : synthesized.standIn(evaluator, declaration, signature);
  }
}
