package dev.gavel.frontend.declare;

import dev.gavel.frontend.boundary.BoundaryCheck;
import dev.gavel.frontend.resolve.KindChecker;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.syntax.CompilationUnit;
import dev.gavel.ir.diag.Diagnostics;
import java.util.List;
import java.util.Map;

/** Type-checks one package. */
public final class PackageChecker {
  private PackageChecker() {}

  /**
   * Reports every fault of the first stage that finds any: types, instances, or values. The result
   * is then incomplete.
   *
   * @param imported all that {@code unit} imports, directly or not, and the Prelude
   */
  public static CompiledPackage check(
      CompilationUnit unit, Packages imported, CheckOptions options, Diagnostics diagnostics) {
    PackageState state = PackageState.open(unit, imported, diagnostics);
    CompiledPackage result = state.own();

    Map<String, KindChecker.Pending> kinds = KindPass.run(state);
    if (state.hasFailed()) {
      return result;
    }
    TypePass.run(state, kinds);
    if (state.hasFailed()) {
      return result;
    }
    List<OwnInstance> instances = InstancePass.run(state);
    if (state.hasFailed()) {
      return result;
    }
    MemberPass.run(state);
    List<SignaturePass.Typed> definitions = SignaturePass.run(state);
    if (definitions == null) {
      return result;
    }
    BodyPass.run(state, options, definitions, instances);
    if (!state.hasFailed()) {
      BoundaryCheck.run(result, state.packages(), diagnostics);
      ExportPass.run(state);
    }
    return result;
  }
}
