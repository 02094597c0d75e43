package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.core.Arm;
import dev.gavel.frontend.core.Binding;
import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Statement;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.generators.symbolic.Callable.Closure;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Evaluates the typed core lazily, as the real elaborator does, to symbolic values. */
final class Interpreter {
  private final Machine machine;
  private final Linker linker;
  private final Guards guards;
  private final Builtins builtins;

  Interpreter(Machine machine, Subject subject, Context start) {
    this.machine = machine;
    this.linker = new Linker(machine, subject, start);
    this.guards = new Guards(machine);
    this.builtins = new Builtins(machine);
  }

  /** Evaluates an expression without free variables. */
  Value closed(Core core) {
    return evaluate(core, linker.outermost());
  }

  /** Calls the library's own code for something that has a summary. */
  Value callCode(QualifiedName name, List<Thunk> arguments, Environment namer) {
    return apply(linker.code(name, namer), arguments);
  }

  Value evaluate(Core core, Environment scope) {
    if (core instanceof Core.Local local) {
      Environment.Slot slot = scope.find(local.variable());
      Value value = machine.force(slot.value);
      return slot.isRecursive && value instanceof Closure closure ? closure.namedBy(scope) : value;
    } else if (core instanceof Core.Apply || core instanceof Core.TypeApply) {
      return call(core, scope);
    } else if (core instanceof Core.Global global) {
      return at(global.span(), scope, () -> linker.find(global.name(), scope));
    } else if (core instanceof Core.Select select) {
      Value target = evaluate(select.target(), scope);
      return machine.force(machine.views.field(target, select.index(), select.name()));
    } else if (core instanceof Core.Lambda || core instanceof Core.TypeLambda) {
      return Closure.of(core, scope, scope, null);
    } else if (core instanceof Core.Let let) {
      Environment inner = scope;
      for (Binding binding : let.bindings()) {
        inner = bind(binding, inner);
      }
      return evaluate(let.body(), inner);
    } else if (core instanceof Core.LetRec let) {
      return evaluate(let.body(), bindTogether(let.bindings(), scope));
    } else if (core instanceof Core.If choice) {
      return at(choice.span(), scope, () -> choose(choice, scope));
    } else if (core instanceof Core.Match match) {
      return at(match.span(), scope, () -> match(match.arms(), scope));
    } else if (core instanceof Core.When when) {
      Guards.Outcome outcome = guards.test(when.guards(), scope);
      return evaluate(when.body(), outcome.environment());
    } else if (core instanceof Core.Do block) {
      return block(block, scope);
    }
    return builtins.evaluate(core, scope);
  }

  Thunk delay(Core core, Environment scope) {
    if (core instanceof Core.Local local && !scope.find(local.variable()).isRecursive) {
      return scope.find(local.variable()).value;
    }
    return machine.defer(() -> evaluate(core, scope));
  }

  /** Evaluates with {@code span} as the place to blame, if that is in code the user can see. */
  <T> T at(Span span, Environment scope, Supplier<T> computation) {
    if (!span.isKnown() || !scope.owner.isVisible()) {
      return computation.get();
    }
    Context context = machine.context();
    return machine.within(
        context.at(scope.owner.isSubject() ? span : context.own(), span), computation);
  }

  // Types

  Type resolve(Type type, Environment scope) {
    Type resolved = type.resolve();
    if (resolved instanceof Type.App app) {
      return Types.rebuilt(app, resolve(app.function(), scope), resolve(app.argument(), scope));
    }
    Thunk bound = resolved instanceof Type.Var variable ? scope.types.get(variable) : null;
    return bound == null ? resolved : machine.views.type(machine.force(bound), resolved.kind());
  }

  private Thunk delayType(Type type, Environment scope) {
    Thunk bound = type instanceof Type.Var variable ? scope.types.get(variable) : null;
    return bound != null
        ? bound
        : machine.defer(() -> new Value.TypeArgument(resolve(type, scope)));
  }

  // Calls

  private Value call(Core core, Environment scope) {
    if (core instanceof Core.Apply call) {
      if (scope.owner.isVisible() && Arms.isError(call)) {
        machine.errorCalls.add(call.span());
      }
      return at(
          call.span(),
          scope,
          () -> {
            List<Thunk> arguments = new ArrayList<>();
            Value function = gather(call.function(), scope, arguments);
            call.arguments().forEach(argument -> arguments.add(delay(argument, scope)));
            return apply(function, arguments);
          });
    }
    Core.TypeApply instance = (Core.TypeApply) core;
    Span span = instance.function() instanceof Core.Global global ? global.span() : Span.NONE;
    List<Thunk> types = new ArrayList<>();
    return at(span, scope, () -> apply(gather(core, scope, types), types));
  }

  /** Evaluates a function, but leaves its types to be passed along with its other arguments. */
  private Value gather(Core function, Environment scope, List<Thunk> types) {
    if (function instanceof Core.TypeApply instance) {
      instance.arguments().forEach(type -> types.add(delayType(type, scope)));
      return evaluate(instance.function(), scope);
    }
    return evaluate(function, scope);
  }

  Value apply(Value function, List<Thunk> arguments) {
    if (arguments.isEmpty()) {
      return function;
    }
    Value callee = machine.views.assigned(function);
    if (!(callee instanceof Callable callable)) {
      return callee instanceof Opaque opaque
          ? machine.unknowns.call(opaque, arguments)
          : Value.Undefined.VALUE;
    }
    int arity = callable.arity();
    if (arguments.size() < arity) {
      return new Callable.Curried(callable, arguments);
    }
    Value result = invoke(callable, arguments.subList(0, arity));
    return apply(result, arguments.subList(arity, arguments.size()));
  }

  private Value invoke(Callable function, List<Thunk> arguments) {
    if (function instanceof Callable.Curried curried) {
      List<Thunk> all = new ArrayList<>(curried.given());
      all.addAll(arguments);
      return invoke(curried.function(), all);
    }
    machine.step();
    return function instanceof Closure closure
        ? Recursion.call(machine, closure, arguments)
        : ((Callable.Native) function).body().apply(arguments);
  }

  Value enter(Activation call) {
    Closure closure = call.closure();
    Environment scope = closure.environment().entering(call, closure.types());
    for (int i = 0; i < closure.parameters().size(); i++) {
      Variable parameter = closure.parameters().get(i);
      Thunk argument = call.arguments().get(closure.types().size() + i);
      Span span = machine.context().site();
      scope =
          scope.with(
              parameter,
              isNamedByUser(parameter, scope) && call.namer() != null
                  ? machine.defer(() -> named(machine.force(argument), parameter, span, "passed"))
                  : argument);
    }
    return evaluate(closure.body(), scope);
  }

  // Bindings

  private Environment bind(Binding binding, Environment scope) {
    Variable variable = binding.variable();
    if (!isNamedByUser(variable, scope)) {
      return scope.with(variable, delay(binding.value(), scope));
    }
    Supplier<Value> value =
        () -> named(evaluate(binding.value(), scope), variable, binding.span(), "kept");
    return scope.with(variable, machine.defer(value));
  }

  private Environment bindTogether(List<Binding> bindings, Environment scope) {
    Environment inner = scope;
    for (Binding binding : bindings) {
      inner = inner.declaring(binding.variable());
    }
    Environment complete = inner;
    for (Binding binding : bindings) {
      inner.find(binding.variable()).value =
          machine.defer(() -> evaluate(binding.value(), complete));
    }
    return inner;
  }

  private static boolean isNamedByUser(Variable variable, Environment scope) {
    return scope.owner.isVisible() && Character.isLetter(variable.name().charAt(0));
  }

  /** Notes a variable's name for messages: on a loop's counter, or in a run-time value's chain. */
  private Value named(Value value, Variable variable, Span span, String how) {
    if (value instanceof Value.Int number && number.value().isVariable()) {
      machine.names.putIfAbsent(number.value(), variable.name());
    }
    if (value instanceof Value.Bits bits && bits.value().isVariable()) {
      machine.names.putIfAbsent(bits.value(), variable.name());
    }
    Origin origin = Views.originOf(value);
    if (origin == null) {
      return value;
    }
    Origin longer = origin.through(span, "it is " + how + " as `" + variable.name() + "`");
    return Views.withOrigin(value, longer);
  }

  // Choices

  private Value choose(Core.If choice, Environment scope) {
    Truth condition = machine.views.truth(evaluate(choice.condition(), scope));
    if (scope.owner.isSubject() && !machine.settings.countsCosts()) {
      if (Arms.isWorthReporting(choice.whenTrue())) {
        machine.emit(
            new Event.Branch(machine.context(), choice.span(), false, condition.canHold()));
      }
      if (Arms.isWorthReporting(choice.whenFalse())) {
        machine.emit(new Event.Branch(machine.context(), choice.span(), true, condition.canFail()));
      }
    }
    Environment inner = after(condition, scope);
    return machine.choose(
        condition,
        () -> evaluate(choice.whenTrue(), inner),
        () -> evaluate(choice.whenFalse(), inner));
  }

  private Value match(List<Arm> arms, Environment scope) {
    if (arms.isEmpty()) {
      return Value.Undefined.VALUE;
    }
    Guards.Outcome outcome = guards.test(arms.get(0).guards(), scope);
    Truth condition = outcome.holds();
    return machine.choose(
        condition,
        () -> evaluate(arms.get(0).body(), after(condition, outcome.environment())),
        () -> match(arms.subList(1, arms.size()), after(condition, scope)));
  }

  private Environment after(Truth condition, Environment scope) {
    return machine.views.dependsOnSizes(condition) ? scope.forked() : scope;
  }

  // Blocks

  private Value block(Core.Do block, Environment scope) {
    Type monad = resolve(block.monad(), scope);
    Core bind = block.bind();
    if (bind != null && !monad.is(PreludeTypes.MODULE) && !monad.is(PreludeTypes.ACTION_VALUE)) {
      return sequence(block, bind, 0, scope);
    }
    return machine.computation(
        monad.is(PreludeTypes.MODULE) ? Value.Product.MODULE : Value.Product.ACTION,
        () -> run(block, scope));
  }

  private Thunk run(Core.Do block, Environment start) {
    Environment scope = start;
    for (Statement statement : block.statements()) {
      Environment before = scope;
      scope =
          statement instanceof Statement.Bind step
              ? scope.with(
                  step.variable(),
                  at(step.span(), scope, () -> machine.run(evaluate(step.action(), before))))
              : declare(statement, scope);
    }
    return machine.run(evaluate(block.last(), scope));
  }

  private Environment declare(Statement statement, Environment scope) {
    return statement instanceof Statement.Let let
        ? bind(let.binding(), scope)
        : bindTogether(((Statement.LetRec) statement).bindings(), scope);
  }

  /** Evaluates the statements from {@code first} on, in a monad that the source defines. */
  private Value sequence(Core.Do block, Core bind, int first, Environment start) {
    Environment scope = start;
    for (int i = first; i < block.statements().size(); i++) {
      if (block.statements().get(i) instanceof Statement.Bind step) {
        Environment before = scope;
        int next = i + 1;
        Value rest =
            new Callable.Native(
                1,
                given -> sequence(block, bind, next, before.with(step.variable(), given.get(0))));
        return apply(
            evaluate(bind, scope),
            List.of(
                delayType(step.type(), scope),
                delayType(block.result(), scope),
                delay(step.action(), scope),
                Thunk.of(rest)));
      }
      scope = declare(block.statements().get(i), scope);
    }
    return evaluate(block.last(), scope);
  }
}
