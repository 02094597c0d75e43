package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Callable.Closure;
import dev.gavel.verify.generators.symbolic.Observer.Moment;
import dev.gavel.verify.generators.symbolic.Shape.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Calls a function from the source. A recursion on known numbers is followed exactly. Any other is
 * evaluated once for all its levels, with the arguments that change as the parameters of an {@link
 * Induction}, and with a result of which only the shape is kept.
 */
final class Recursion {
  /** How often a method may call that of a newly built dictionary of its own instance. */
  private static final int MAX_INSTANCE_DEPTH = 64;

  private static final int MAX_INSTANCE_FORKS = 4;
  private static final int MAX_COMPARED_DEPTH = 8;

  private final Machine machine;
  private final Closure closure;
  private final List<Shape> parameters = new ArrayList<>();
  private final Shape result = new Shape(false, 0);
  private final Context outside;
  private Induction induction;
  private Scope.Level level;
  private List<Slot> slots = List.of();
  private boolean hasWidened;

  private Recursion(Machine machine, Closure closure) {
    this.machine = machine;
    this.closure = closure;
    this.outside = machine.context();
    this.induction = new Induction(name(), outside.path());
    this.level = new Scope.Level(name(), outside.path(), List.of());
    while (parameters.size() < closure.arity()) {
      parameters.add(new Shape(true, 0));
    }
  }

  static Value call(Machine machine, Closure closure, List<Thunk> arguments) {
    QualifiedName global = closure.global();
    if (global != null && machine.packages.findValue(global) == null) {
      // To build a dictionary is not to call its methods.
      return machine.interpreter.enter(new Activation(closure, arguments, null));
    }
    Activation latest = null;
    Activation namesake = null;
    int depth = 0;
    for (Activation call = closure.namer().activation; call != null; call = call.namer()) {
      Recursion summary = call.summary();
      if (!closure.sharesCodeWith(call.closure())) {
        continue;
      }
      depth++;
      if (!closure.isSameAs(call.closure())) {
        namesake = call;
      } else if (summary != null) {
        return summary.recur(arguments);
      } else if (latest == null) {
        latest = call;
      }
    }
    if (latest != null && !canFollow(machine, latest, closure, arguments, depth)) {
      return new Recursion(machine, closure).summarize(arguments);
    }
    if (latest == null && namesake != null && isRunaway(machine, namesake, closure, depth)) {
      machine.require(Requirement.TERMINATION, machine.terms.truth(false), "this class method");
      arguments.forEach(argument -> machine.uses.use(argument, Source.ANYWHERE));
      return machine.unknowns.forgotten(Staging.ANYTHING);
    }
    return machine.interpreter.enter(new Activation(closure, arguments, null));
  }

  private static boolean isRunaway(Machine machine, Activation first, Closure closure, int depth) {
    boolean isMethod = machine.packages.findValue(closure.environment().owner.name()) == null;
    boolean hasForked = closure.namer().forks > first.closure().namer().forks;
    return isMethod && depth > (hasForked ? MAX_INSTANCE_FORKS : MAX_INSTANCE_DEPTH);
  }

  private static boolean canFollow(
      Machine machine, Activation latest, Closure closure, List<Thunk> arguments, int depth) {
    return closure.namer().forks == latest.closure().namer().forks
        && machine.mayUnroll(depth)
        && machine
            .traced(machine.context(), () -> areKnown(machine, latest.arguments(), arguments, 0))
            .value();
  }

  /** Whether each number that has changed from one call to the next is a constant. */
  private static boolean areKnown(Machine machine, List<Thunk> before, List<Thunk> now, int depth) {
    for (int i = 0; i < Math.min(before.size(), now.size()) && depth < MAX_COMPARED_DEPTH; i++) {
      if (before.get(i).equals(now.get(i))) {
        continue;
      }
      Value old = machine.force(before.get(i));
      Value value = machine.force(now.get(i));
      Term number = numberIn(machine, value);
      boolean isKnown =
          (old instanceof Value.Struct first && value instanceof Value.Struct second)
              ? areKnown(machine, first.fields(), second.fields(), depth + 1)
              : number == null || number.isNumber() || number.equals(numberIn(machine, old));
      if (!isKnown) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Term numberIn(Machine machine, Value value) {
    if (value instanceof Value.TypeArgument size && size.type().kind() == Kind.Base.NUMERIC) {
      return machine.sizes.valueOf(size.type());
    } else if (value instanceof Sequence sequence) {
      return sequence.size();
    }
    return value instanceof Value.Int number ? number.value() : null;
  }

  private String name() {
    QualifiedName global = closure.global();
    return global != null
        ? "`" + global.name() + "`"
        : "a function in `" + closure.environment().owner.name().name() + "`";
  }

  private Value summarize(List<Thunk> arguments) {
    Trace trace;
    do {
      hasWidened = false;
      trace = machine.traced(outside, () -> pass(arguments)).trace();
    } while (hasWidened);
    machine.include(trace);
    machine.emit(new Event.Repetition(outside, induction, null));
    return resultFor(induction.entries());
  }

  private Value pass(List<Thunk> arguments) {
    induction = new Induction(name(), outside.path());
    Observer entry = observe(arguments, Moment.CALL_ENTRY);
    List<Slot> changing = new ArrayList<>();
    Map<Slot, Term> current = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      for (Slot slot : parameters.get(i).slots()) {
        String name = slot.shape().isLength ? "length(" + parameterName(i) + ")" : parameterName(i);
        Term variable = Generalizer.variable(machine, slot, name);
        current.put(slot, induction.addParameter(variable, entry.termOf(slot)));
        changing.add(slot);
      }
    }
    slots = changing;
    Generalizer generalizer = Generalizer.of(machine, current);
    List<Thunk> general = parameters.stream().map(p -> Thunk.of(generalizer.make(p))).toList();
    List<Term> naturals =
        slots.stream()
            .filter(Slot::isNatural)
            .map(current::get)
            .map(size -> size.atLeast(0))
            .toList();
    Term known = provisosFor(general).and(machine.terms.all(naturals));
    level = new Scope.Level(name(), outside.path().and(known), induction.parameters());
    induction.body =
        machine
            .traced(outside.in(level).unguarded(), () -> machine.given(known, () -> run(general)))
            .trace();
    induction.end = machine.terms.nextId();
    machine.include(induction.body());
    return Value.UNIT;
  }

  private String parameterName(int index) {
    int types = closure.types().size();
    return index < types
        ? closure.types().get(index).name()
        : closure.parameters().get(index - types).name();
  }

  /** The type checker has seen to it that each call meets the function's provisos. */
  private Term provisosFor(List<Thunk> arguments) {
    QualifiedName global = closure.global();
    ValueDecl declaration = global == null ? null : machine.packages.findValue(global);
    Term provisos = machine.terms.truth(true);
    if (declaration != null && slots.stream().anyMatch(s -> s.shape().form == Shape.Form.SIZE)) {
      List<Type> types = new ArrayList<>();
      for (Type.Var variable : closure.types()) {
        types.add(machine.views.type(machine.force(arguments.get(types.size())), variable.kind()));
      }
      for (Predicate proviso : declaration.scheme().instantiate(types).provisos()) {
        provisos = proviso.isNumeric() ? provisos.and(machine.sizes.meaningOf(proviso)) : provisos;
      }
    }
    return provisos;
  }

  private Value run(List<Thunk> arguments) {
    Value value = machine.interpreter.enter(new Activation(closure, arguments, this));
    Observer observer = new Observer(machine, induction, Moment.RESULT);
    observer.observe(result, Thunk.of(value));
    settle(observer);
    return value;
  }

  private Value recur(List<Thunk> arguments) {
    Observer next = observe(arguments, Moment.STEP);
    List<Term> values = slots.stream().map(next::termOf).toList();
    Context context = machine.context();
    induction.origin = Origin.of(induction.origin, context.guard());
    machine.emit(new Event.Step(context, induction, values));
    return resultFor(values);
  }

  private Observer observe(List<Thunk> arguments, Moment moment) {
    Observer observer = new Observer(machine, induction, moment);
    for (int i = 0; i < parameters.size(); i++) {
      observer.observe(parameters.get(i), arguments.get(i));
    }
    settle(observer);
    return observer;
  }

  /** What passes from level to level must be wholly assigned. */
  private void settle(Observer observer) {
    hasWidened |= observer.hasWidened;
    for (Observer.Unset unset : observer.unset.values()) {
      machine.views.requireAssigned(unset.variable(), unset.exists().and(unset.condition()));
    }
  }

  /** A module costs each time it is run, and any other result once. */
  private Value resultFor(List<Term> arguments) {
    Value value = Generalizer.of(machine, Map.of()).make(result);
    Scope.Level called = level;
    Runnable pay =
        () -> {
          if (machine.settings.countsCosts()) {
            machine.emit(new Event.Call(machine.context(), called, arguments));
          }
        };
    if (value instanceof Value.Computation computation) {
      return machine.computation(
          computation.product(),
          () -> {
            pay.run();
            return machine.run(computation);
          });
    }
    pay.run();
    return value;
  }
}
