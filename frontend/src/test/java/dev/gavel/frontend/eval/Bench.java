package dev.gavel.frontend.eval;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An evaluator over a Prelude that has only Bool, whose modules are their effects' results. */
public final class Bench implements Host {
  public final Exprs exprs = new Exprs();
  public final Diagnostics diagnostics = new Diagnostics();
  public final Evaluator evaluator;
  private final CompiledPackage prelude = CompiledPackage.open(QualifiedName.PRELUDE, true);

  public Bench() {
    this(Path.of("."));
  }

  public Bench(Path fileDirectory) {
    union("Bool", PreludeTypes.VOID, PreludeTypes.VOID);
    Packages packages = new Packages(List.of(prelude));
    EvaluatorOptions options =
        new EvaluatorOptions(
            "Top",
            "mkTop",
            Span.NONE,
            fileDirectory,
            true,
            false,
            new Limits(100_000, 100_000, 500, 1024, 1024));
    evaluator =
        new Evaluator(packages, new GroundSolver(packages), exprs, this, options, diagnostics);
  }

  /** Declares a union with a constructor for each payload. */
  public Type union(String name, Type... payloads) {
    List<ConstructorDecl> constructors = new ArrayList<>();
    for (int i = 0; i < payloads.length; i++) {
      constructors.add(
          new ConstructorDecl(name + i, i, BigInteger.valueOf(i), payloads[i], Span.NONE));
    }
    QualifiedName qualified = QualifiedName.prelude(name);
    prelude
        .types()
        .put(name, new TypeDecl.Union(qualified, List.of(), constructors, false, Span.NONE));
    return new Type.Con(qualified, Kind.Base.VALUE);
  }

  public void define(String name, Core body) {
    prelude.bodies().put(name, body);
  }

  /** Calls a primitive; any types come first among the arguments. */
  public Value call(String primitive, Thunk... arguments) {
    int types = 0;
    while (types < arguments.length && arguments[types] instanceof Scalar.OfType) {
      types++;
    }
    Core declaration = new Core.Primitive(primitive, types, arguments.length - types);
    return evaluator.apply(evaluator.closed(declaration), arguments);
  }

  /** Returns a primitive of one argument. */
  public Thunk function(String primitive) {
    return evaluator.closed(new Core.Primitive(primitive, 0, 1));
  }

  public Expr flag(String name) {
    return exprs.input(name, 1);
  }

  public BitsValue input(String name, int width) {
    return new BitsValue(exprs.input(name, width));
  }

  /** Returns {@code value} with an implicit condition. */
  public Thunk guarded(Expr condition, Value value) {
    return evaluator.defer(
        () -> {
          evaluator.require(condition);
          return value;
        });
  }

  public Expr conditionOf(Supplier<?> computation, boolean isAggressive) {
    return evaluator.resolve(evaluator.capture(computation).readiness(), isAggressive);
  }

  public static Value integer(long value) {
    return new Scalar.OfInteger(value);
  }

  public static Value string(String value) {
    return new Scalar.OfString(value);
  }

  public static Value size(int value) {
    return new Scalar.OfType(Types.number(value));
  }

  @Override
  public @Nullable Value call(PrimitiveCall call) {
    return null;
  }

  @Override
  public @Nullable Value separatelySynthesized(Evaluator unused, QualifiedName definition) {
    return null;
  }

  @Override
  public Value importVerilog(Evaluator unused, VerilogImport<Operand> module, Type interfaceType) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Value moduleEffect(Supplier<Thunk> effect) {
    return evaluator.force(effect.get());
  }
}
