package dev.gavel.verify.generators.symbolic;

import dev.gavel.ir.source.Span;
import dev.gavel.verify.generators.symbolic.Value.Product;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import java.util.List;

/** Primitives for actions, modules, rules and messages. */
final class ControlNatives {
  private final Machine machine;

  ControlNatives(Machine machine) {
    this.machine = machine;
  }

  void addTo(Natives natives) {
    natives.add("primCast primActionSplit primWarning primMessage", NativeCall::last);
    natives.add("primModuleNamed primModuleAttribute primRulesAttribute", NativeCall::last);
    natives.add("primNameElement primNameIteration primNameBinding", NativeCall::last);
    natives.add("primWhen primSeq primWithClock primWithReset", this::second);
    natives.add("primForEachCase", call -> machine.apply(call.argument(1), call.argument(0)));
    natives.add(
        "primActionReturn", call -> new Value.Computation(Product.ACTION, () -> call.argument(0)));
    natives.add(
        "primModuleReturn", call -> new Value.Computation(Product.MODULE, () -> call.argument(0)));
    natives.add("primActionBind", call -> bind(call, Product.ACTION));
    natives.add("primModuleBind", call -> bind(call, Product.MODULE));
    natives.add("primActionResult", call -> machine.force(machine.run(call.force(0))));
    natives.add("primModuleFix", this::fix);
    natives.add("primAddRules", call -> runAll(Product.MODULE, call.arguments()));
    natives.add("primEmptyRules primRBlockJoin primRJoin primRJoinPreempts", this::join);
    natives.add("primRJoinDescendingUrgency primRJoinMutuallyExclusive", this::join);
    natives.add("primRJoinConflictFree primRJoinExecutionOrder", this::join);
    natives.add("primRJoinSteps", this::joinList);
    natives.add("primRule", this::rule);
    natives.add("primError", this::error);
    natives.add("primUninitialized", this::uninitialized);
    natives.add("primCheckAssertions", call -> Truth.of(machine.terms.truth(true)));
    natives.add("primForSimulator", call -> Truth.of(machine.terms.truth(false)));
    natives.add("primNoPosition", call -> new Value.Text("", Span.NONE));
    natives.add(
        "primTypeOf primClockOf primResetOf", call -> machine.unknowns.forgotten(Staging.CONSTANT));
    natives.add("primImplicitCondition primIsResetAsserted", this::signal);
  }

  private Value second(NativeCall call) {
    call.force(0);
    return call.force(1);
  }

  private Value bind(NativeCall call, Product product) {
    return machine.computation(
        product, () -> machine.run(machine.apply(call.argument(1), machine.run(call.force(0)))));
  }

  /** The module's view of its own result is forgotten, so all of that result is used. */
  private Value fix(NativeCall call) {
    return machine.computation(
        Product.MODULE,
        () -> {
          Thunk itself = Thunk.of(machine.unknowns.forgotten(Staging.ANYTHING));
          Thunk result = machine.run(machine.apply(call.argument(0), itself));
          machine.within(
              machine.context().in(Scope.UNCOUNTED),
              () -> machine.uses.use(result, Source.ANYWHERE));
          return result;
        });
  }

  private Value runAll(Product product, List<Thunk> parts) {
    return machine.computation(
        product,
        () -> {
          parts.forEach(part -> machine.run(machine.force(part)));
          return Thunk.UNIT;
        });
  }

  private Value join(NativeCall call) {
    return runAll(Product.RULES, call.arguments());
  }

  private Value joinList(NativeCall call) {
    return machine.computation(
        Product.RULES,
        () -> {
          machine.sequences.visit(call.sequence(0), rules -> machine.run(machine.force(rules)));
          return Thunk.UNIT;
        });
  }

  private Value rule(NativeCall call) {
    return machine.computation(
        Product.RULES,
        () -> {
          machine.count(Event.Resource.RULE, "", null);
          call.truth(2);
          machine.run(call.force(3));
          return Thunk.UNIT;
        });
  }

  private Value error(NativeCall call) {
    Context context = machine.context();
    String text = TextNatives.show(machine.traced(context, () -> call.force(1)).value());
    machine.require(
        Requirement.NO_ERROR, machine.terms.truth(false), text, position(call), context.guard());
    return Value.Undefined.FAILED;
  }

  private static Span position(NativeCall call) {
    return call.force(0) instanceof Value.Text position ? position.span() : Span.NONE;
  }

  private Value uninitialized(NativeCall call) {
    Value.Text declaration = new Value.Text(TextNatives.show(call.force(1)), position(call));
    return new Value.Partial(bit -> machine.terms.truth(true), Value.Undefined.VALUE, declaration);
  }

  private Value signal(NativeCall call) {
    call.force(0);
    Origin origin = Origin.source(machine.context().site(), "this is decided at run time", null);
    return machine.unknowns.forgotten(Staging.signal(origin));
  }
}
