package dev.gavel.verify.generators.replay;

import dev.gavel.frontend.boundary.Boundary;
import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.elaborate.ElaborationOptions;
import dev.gavel.frontend.elaborate.Elaborator;
import dev.gavel.frontend.eval.Limits;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.generators.symbolic.Subject;
import dev.gavel.verify.generators.symbolic.SymbolicElaborator;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wraps a definition in a module that feeds it and uses all it gives, and elaborates that. */
public final class Replayer {
  /**
   * What the real elaborator did.
   *
   * @param instances the definition's own, if there was no error
   * @param isComplete whether every part of the definition's result was evaluated
   * @param sizes those that were used; the types chosen may have overruled some of the witness's
   */
  public record Outcome(
      List<Diagnostic> errors,
      List<Instance> instances,
      boolean isComplete,
      Map<String, BigInteger> sizes) {}

  private static final QualifiedName WRAPPER = new QualifiedName("Replay$", "mkReplay");

  /** No such folder can exist, so that a replay opens no file by a relative name. */
  private static final Path NOWHERE = Path.of("/dev/null");

  private final Packages packages;
  private final GroundSolver solver;

  public Replayer(Packages packages, GroundSolver solver) {
    this.packages = packages;
    this.solver = solver;
  }

  /** Returns null if no types were found that meet the provisos at the witness's sizes. */
  public @Nullable Outcome replay(Subject subject, Witness witness, long steps) {
    Grounding ground =
        Grounding.choose(
            subject.code(),
            subject.scheme(),
            SymbolicElaborator.plainModules(subject.scheme(), packages),
            witness.sizes(),
            packages,
            solver);
    if (ground == null || TypeFunction.hasUndefinedPart(ground.type())) {
      return null;
    }
    CoreBuilder builder = new CoreBuilder(packages, solver);
    Inputs inputs = new Inputs(builder, witness.arguments());
    List<Core> arguments = new ArrayList<>();
    for (Type parameter : Types.parameters(ground.type())) {
      String name = subject.parameterName(arguments.size());
      arguments.add(inputs.make(parameter, name, witness.staticArguments().contains(name)));
    }
    if (witness.staticArguments().contains(SymbolicElaborator.METHOD_ARGUMENTS)) {
      inputs.outputs().passConstants();
    }
    inputs
        .outputs()
        .add(Core.apply(ground.code(), arguments, Span.NONE), Types.result(ground.type()));
    Diagnostics diagnostics = new Diagnostics();
    List<Instance> instances = List.of();
    try {
      instances =
          elaborate(builder, subject, steps, diagnostics).instances().stream()
              .filter(instance -> !instance.name().startsWith(Inputs.REGISTER))
              .toList();
    } catch (CompileError error) {
      diagnostics.report(error.diagnostic());
    } catch (InternalCompilerError error) {
      // Sizes that nobody has tried can find a fault in Gavel; that ends this replay only.
      String message = "internal error: " + error.getMessage();
      diagnostics.report(new Diagnostic(Severity.ERROR, "", subject.span(), message, List.of()));
    }
    return new Outcome(
        diagnostics.all().stream().filter(found -> found.severity() == Severity.ERROR).toList(),
        instances,
        inputs.outputs().isComplete(),
        ground.sizes());
  }

  private RuleModule elaborate(
      CoreBuilder builder, Subject subject, long steps, Diagnostics diagnostics) {
    Type empty = packages.type(QualifiedName.prelude("Empty")).constructor();
    Scheme scheme = Scheme.monomorphic(Types.apply(PreludeTypes.MODULE, empty));
    ValueDecl wrapper = new ValueDecl(WRAPPER, scheme, List.of(), List.of(), null, subject.span());
    CompiledPackage holder = CompiledPackage.open(WRAPPER.packageName(), false);
    holder.values().put(WRAPPER.name(), wrapper);
    holder.bodies().put(WRAPPER.name(), builder.finish(empty));
    Limits usual = Limits.DEFAULT;
    Limits limits =
        new Limits(steps, Long.MAX_VALUE, usual.recursion(), usual.width(), usual.megabytes());
    ElaborationOptions options =
        new ElaborationOptions(
            true, true, ElaborationOptions.DEFAULT_RESET_PREFIX, NOWHERE, false, limits);
    Packages all = packages.with(holder);
    return Elaborator.elaborate(Boundary.of(wrapper), all, name -> null, options, diagnostics);
  }
}
