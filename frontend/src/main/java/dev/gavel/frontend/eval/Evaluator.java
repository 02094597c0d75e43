package dev.gavel.frontend.eval;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.eval.code.Linker;
import dev.gavel.frontend.eval.primitive.PurePrimitives;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates core lazily and with sharing, for one synthesized module. Close it when that is done.
 *
 * <p>Three things follow an evaluation without being passed around. The <em>scope</em> gathers the
 * implicit condition of everything that is forced or run; {@link #capture} opens a new one. The
 * <em>site</em> is the innermost place in the user's source, where faults met in the library are
 * reported, and the <em>trail</em> is how it was reached. An exception restores none of them.
 */
public final class Evaluator implements AutoCloseable {
  /**
   * The result of a computation with the implicit condition of all that it used.
   *
   * @param <T> the type of the result
   */
  public record Captured<T>(T value, Readiness readiness) {}

  private final Packages packages;
  private final GroundSolver solver;
  private final Exprs exprs;
  private final Host host;
  private final EvaluatorOptions options;
  private final Faults faults;
  private final Budget budget;
  private final Chooser chooser = new Chooser(this);
  private final Linker linker = new Linker(this);
  private final PurePrimitives purePrimitives = new PurePrimitives();
  private final List<Primitives> primitives;
  private final ReadinessResolver aggressive;
  private final ReadinessResolver conservative;
  private final Map<QualifiedName, UnionShape> shapes = new HashMap<>();
  private final UnionShape boolShape;
  private final Value falseValue;
  private final Value trueValue;
  private Readiness scope = Readiness.ALWAYS;
  private Span site;
  private Trail trail = Trail.TOP;
  private int round;

  public Evaluator(
      Packages packages,
      GroundSolver solver,
      Exprs exprs,
      Host host,
      EvaluatorOptions options,
      Diagnostics diagnostics) {
    this.packages = packages;
    this.solver = solver;
    this.exprs = exprs;
    this.host = host;
    this.options = options;
    this.site = options.span();
    this.faults = new Faults(this, diagnostics);
    this.budget = new Budget(this, options.limits());
    this.primitives = purePrimitives.with(host);
    this.aggressive = new ReadinessResolver(exprs, true);
    this.conservative = new ReadinessResolver(exprs, false);
    this.boolShape = shape(PreludeTypes.BOOL);
    this.falseValue = new UnionValue.Known(boolShape, 0, StructValue.UNIT);
    this.trueValue = new UnionValue.Known(boolShape, 1, StructValue.UNIT);
  }

  public Packages packages() {
    return packages;
  }

  public Exprs exprs() {
    return exprs;
  }

  public Host host() {
    return host;
  }

  public EvaluatorOptions options() {
    return options;
  }

  public Diagnostics diagnostics() {
    return faults.diagnostics();
  }

  public Faults faults() {
    return faults;
  }

  public Budget budget() {
    return budget;
  }

  public Chooser chooser() {
    return chooser;
  }

  List<Primitives> primitives() {
    return primitives;
  }

  /** Closes the files that the design opened and left open. */
  @Override
  public void close() {
    purePrimitives.closeFiles();
  }

  // Making thunks

  /** Returns a top-level definition. If it is polymorphic, {@link #apply} it to its types first. */
  public Thunk global(QualifiedName name) {
    return linker.global(name);
  }

  /** Returns the value of an expression without free variables, such as a dictionary. */
  public Thunk closed(Core core) {
    return linker.closed(core);
  }

  /** Returns a thunk that calls {@code computation} when first forced, in a scope of its own. */
  public Thunk defer(Supplier<Value> computation) {
    return new Deferred(this) {
      @Override
      protected Value compute(Evaluator unused) {
        return computation.get();
      }
    };
  }

  public Thunk applyLazily(Thunk function, Thunk... arguments) {
    return new Deferred(this) {
      @Override
      protected Value compute(Evaluator unused) {
        return apply(function, arguments);
      }
    };
  }

  /** Returns a field of a struct without evaluating the struct. */
  public Thunk fieldLazily(Thunk struct, int index) {
    if (Deferred.peek(struct) instanceof StructValue known) {
      return known.field(index);
    }
    return new Deferred(this) {
      @Override
      protected Value compute(Evaluator unused) {
        return Evaluator.this.force(field(struct, index));
      }
    };
  }

  public Value bool(boolean value) {
    return value ? trueValue : falseValue;
  }

  /** Returns the {@code Bool} that is true when a one-bit expression is 1. */
  public Value bool(Expr condition) {
    return condition.isConstant()
        ? bool(condition.isTrue())
        : UnionValue.ofTag(boolShape, condition);
  }

  // Evaluating

  /**
   * Evaluates as far as the outermost constructor, and adds the implicit condition to the scope.
   */
  public Value force(Thunk thunk) {
    return thunk instanceof Value value ? value : ((Deferred) thunk).force(this);
  }

  /** Applies a curried function to any number of arguments. A type is a {@link Scalar.OfType}. */
  public Value apply(Thunk function, Thunk... arguments) {
    Value callee = force(function);
    if (arguments.length == 0) {
      return callee;
    }
    if (callee instanceof FunctionValue known) {
      int arity = known.arity();
      if (arity == arguments.length) {
        return known.invoke(this, arguments);
      }
      if (arity > arguments.length) {
        return known.partly(arguments);
      }
      Value rest = known.invoke(this, Arrays.copyOf(arguments, arity));
      return apply(rest, Arrays.copyOfRange(arguments, arity, arguments.length));
    }
    if (callee instanceof ChoiceValue choice) {
      return chooser.map(choice, option -> apply(option, arguments));
    }
    return requireUndefined(callee, "function");
  }

  /** Runs an action: adds its effects, and its implicit condition to the scope. */
  public Thunk run(Thunk action, Effects effects) {
    Value value = force(action);
    budget.spend(1);
    budget.descend(1);
    Thunk result;
    if (value instanceof ActionValue known) {
      result = known.run(this, effects);
    } else if (value instanceof ChoiceValue choice) {
      result = ActionChooser.run(this, choice, effects);
    } else {
      result = requireUndefined(value, "action");
    }
    budget.ascend(1);
    return result;
  }

  /**
   * Counts the start of a call, and returns what {@link #leaveCall} needs.
   *
   * @param name of a function that the user wrote and named; otherwise null
   */
  public Trail enterCall(boolean isUserCode, @Nullable String name) {
    budget.spend(isUserCode ? Budget.UNITS_PER_STEP : 1);
    budget.descend(1);
    return name == null ? trail : follow(trail.intoCall(name, site));
  }

  public void leaveCall(Trail outer) {
    budget.ascend(1);
    trail = outer;
  }

  // Reading values. Each of these forces its argument.

  /** Returns field number {@code index} of a struct, interface or dictionary. */
  public Thunk field(Thunk struct, int index) {
    Value value = force(struct);
    if (value instanceof StructValue known) {
      return known.field(index);
    }
    return value instanceof Uninitialized ? value : requireUndefined(value, "struct");
  }

  /** Returns an element of a {@code Vector} whose type says that it has that element. */
  public Thunk element(Thunk vector, int index) {
    Value value = force(vector);
    if (value instanceof ArrayValue known) {
      return known.get(index);
    }
    return value instanceof Uninitialized ? value : requireUndefined(value, "vector");
  }

  /** Returns a {@code Bit}, {@code UInt} or {@code Int} whose type says it has this width. */
  public Expr bits(Thunk thunk, int width) {
    Value value = force(thunk);
    if (value instanceof BitsValue bits) {
      return bits.expr();
    }
    if (value instanceof GuardedBits guarded) {
      return guarded.use(this).expr();
    }
    if (value instanceof PartialBits partial) {
      return bits(partial.joined(), width);
    }
    if (width > 0) {
      requireUndefined(value, "bit vector");
    }
    return exprs.dontCare(width);
  }

  /** Returns a {@code Bool} as one bit. */
  public Expr condition(Thunk thunk) {
    Value value = force(thunk);
    if (value instanceof UnionValue union) {
      return union instanceof UnionValue.Known known ? exprs.bool(known.index() == 1) : union.tag();
    }
    requireUndefined(value, "Bool");
    return exprs.dontCare(1);
  }

  /** Returns an {@code Integer}, or the code of a {@code Char}, that must be known by now. */
  public BigInteger integer(Thunk thunk) {
    Value value = force(thunk);
    return (value instanceof Scalar.OfInteger known
            ? known
            : scalar(value, Scalar.OfInteger.class, "Integer"))
        .get();
  }

  /** Returns a {@code String} that must be known by now. */
  public String string(Thunk thunk) {
    return scalar(force(thunk), Scalar.OfString.class, "String").get();
  }

  /** Returns a {@code Real} that must be known by now. */
  public double real(Thunk thunk) {
    return scalar(force(thunk), Scalar.OfReal.class, "Real").get();
  }

  /** Returns a type argument, or a value of the library's {@code Type}. */
  public Type type(Thunk thunk) {
    Value value = force(thunk);
    return (value instanceof Scalar.OfType known
            ? known
            : scalar(value, Scalar.OfType.class, "type"))
        .get();
  }

  /**
   * Returns a {@code String} or {@code Real} that may depend on parameters and run-time choices.
   */
  public Expr scalarExpr(Thunk thunk, String what) {
    Value value = force(thunk);
    if (value instanceof Scalar.OfString string) {
      return exprs.string(string.get());
    } else if (value instanceof Scalar.OfReal real) {
      return exprs.real(real.get());
    } else if (value instanceof ChoiceValue choice) {
      List<Expr> choices = new ArrayList<>();
      for (int i = 0; i < choice.size(); i++) {
        // Any of the other options will do for an undefined one.
        int defined = i;
        while (choice.option(defined) instanceof Undefined) {
          defined = (defined + 1) % choice.size();
        }
        choices.add(scalarExpr(choice.option(defined), what));
      }
      return chooser.pick(choice.selector(), choices);
    }
    return scalar(value, Scalar.OfParameter.class, what).get();
  }

  private <T extends Value> T scalar(Value value, Class<T> wanted, String what) {
    Value settled = value instanceof ChoiceValue choice ? chooser.settle(choice, what) : value;
    if (wanted.isInstance(settled)) {
      return wanted.cast(settled);
    }
    if (settled instanceof Scalar.OfParameter) {
      throw EvaluationFault.NOT_STATIC.error(site, what);
    }
    requireUndefined(settled, what);
    throw EvaluationFault.UNDEFINED_SCALAR.error(site, what);
  }

  /**
   * Checks that a value which is not of the expected form has the one excuse of being {@code ?}.
   */
  public Value requireUndefined(Value value, String expected) {
    if (value instanceof Undefined) {
      return value;
    }
    if (value instanceof Uninitialized uninitialized) {
      throw uninitialized.error(site);
    }
    throw new InternalCompilerError(
        site + ": expected " + expected + ", found " + value.getClass().getName());
  }

  // Types

  /** Reduces the type functions of a ground type. */
  public Type normalize(Type type) {
    return solver.normalize(type);
  }

  /** Returns the number that a normalized numeric type stands for. */
  public BigInteger number(Type type) {
    if (type instanceof Type.Num number) {
      return number.value();
    }
    throw EvaluationFault.TYPE_HAS_NO_VALUE.error(site, type);
  }

  /** Returns a normalized numeric type that counts bits or elements. */
  public int size(Type type) {
    return size(number(type), "bits or elements");
  }

  /** Returns a count that is not negative, if it is within the limit on width. */
  public int size(BigInteger count, String unit) {
    return options.limits().width(count, unit, site);
  }

  public UnionShape shape(Type union) {
    QualifiedName name = ((Type.Con) union.head()).name();
    UnionShape shape = shapes.get(name);
    if (shape == null) {
      shape = new UnionShape((TypeDecl.Union) packages.type(name), exprs);
      shapes.put(name, shape);
    }
    return shape;
  }

  // Implicit conditions

  /** Adds a condition to the scope. */
  public void require(Readiness readiness) {
    scope = scope.and(readiness);
  }

  /** Adds a one-bit condition, such as a method's ready signal, to the scope. */
  public void require(Expr condition) {
    if (condition.usesActionResult() || condition.usesArgument()) {
      throw EvaluationFault.CONDITION_KNOWN_TOO_LATE.error(site);
    }
    require(Readiness.when(condition));
  }

  /** Runs {@code computation} in a scope of its own, which adds nothing to the current one. */
  public <T> Captured<T> capture(Supplier<T> computation) {
    Readiness outer = openScope();
    T value = computation.get();
    return new Captured<>(value, closeScope(outer));
  }

  /** Starts an empty scope, and returns what {@link #closeScope} needs to end it. */
  public Readiness openScope() {
    Readiness outer = scope;
    scope = Readiness.ALWAYS;
    return outer;
  }

  /** Goes back to the {@code outer} scope, and returns what the inner one gathered. */
  public Readiness closeScope(Readiness outer) {
    Readiness inner = scope;
    scope = outer;
    return inner;
  }

  /** Returns an implicit condition as one bit. Unless aggressive, all arms of a choice count. */
  public Expr resolve(Readiness readiness, boolean isAggressive) {
    return (isAggressive ? aggressive : conservative).resolve(readiness);
  }

  // The site and the trail

  public Span site() {
    return site;
  }

  /**
   * Makes {@code place} the site, if it is known, and returns the old one for {@link #returnTo}.
   */
  public Span moveTo(Span place) {
    Span outer = site;
    if (place.line() > 0) {
      site = place;
    }
    return outer;
  }

  public void returnTo(Span outer) {
    site = outer;
  }

  public Trail trail() {
    return trail;
  }

  /** Makes {@code next} the trail, and returns the old one. */
  public Trail follow(Trail next) {
    Trail outer = trail;
    trail = next;
    return outer;
  }

  /** How many times a fault has cut the evaluation short. */
  int round() {
    return round;
  }

  /** Gives up all the work in progress, so that whoever needs any of it starts it again. */
  void unwind() {
    round++;
    scope = Readiness.ALWAYS;
    budget.unwind();
  }
}
