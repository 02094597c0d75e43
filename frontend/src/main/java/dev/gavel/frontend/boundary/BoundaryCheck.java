package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Limits;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ElaborationFault;
import java.util.List;

/** The checks on boundary attributes that hold whether or not any Verilog is generated. */
public final class BoundaryCheck {
  private BoundaryCheck() {}

  /** Checks a package whose types are sound; {@code packages} includes it. */
  public static void run(CompiledPackage checked, Packages packages, Diagnostics diagnostics) {
    GroundSolver solver = new GroundSolver(packages);
    for (String name : checked.attributedValues()) {
      ValueDecl value = checked.values().get(name);
      try {
        if (value != null && Pragma.find(value.pragmas(), "noinline") != null) {
          checkFunction(value, solver);
        } else if (value != null) {
          checkModule(value, packages, solver);
        }
      } catch (CompileError error) {
        diagnostics.report(error.diagnostic());
      }
    }
  }

  private static void checkFunction(ValueDecl function, GroundSolver solver) {
    Scheme scheme = function.scheme();
    if (solver.solve(scheme.variables(), scheme.provisos()) == null) {
      throw (scheme.provisos().isEmpty()
              ? ElaborationFault.NOINLINE_IS_POLYMORPHIC
              : ElaborationFault.NOINLINE_HAS_PROVISOS)
          .error(function.span(), function.name().name());
    }
  }

  private static void checkModule(ValueDecl module, Packages packages, GroundSolver solver) {
    String name = module.name().name();
    ClockPorts ports = new ClockPorts(module.pragmas(), "RST_N", module.span());
    ShapeReader shapes = new ShapeReader(packages, solver, Limits.DEFAULT, name, module.span());
    ArgumentReader reader = new ArgumentReader(shapes, ports, name);
    List<Type> types = Types.parameters(module.scheme().type());
    for (int i = 0; i < Math.min(types.size(), module.parameters().size()); i++) {
      Type type = solver.normalize(types.get(i));
      if (!Types.isGround(type)) {
        return;
      }
      reader.readNames(module.parameters().get(i), type);
    }
    ports.finishInputs();
  }
}
