package dev.gavel.frontend.declare;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.solve.Givens;
import dev.gavel.frontend.solve.Solver;
import dev.gavel.frontend.solve.Wanted;
import dev.gavel.frontend.symbols.ForeignName;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that C can take and give what a package's {@code import "BDPI"} functions declare. */
final class ForeignFunctions {
  private final PackageState state;

  /** The widths that each C function passes, as text, to tell whether two imports of it agree. */
  private final Map<String, List<String>> widthsByLinkName = new HashMap<>();

  ForeignFunctions(PackageState state) {
    this.state = state;
  }

  /** Returns the code of the function that {@code declared} describes. */
  Core check(Declaration.ForeignFunction written, ValueDecl declared) {
    Scheme scheme = declared.scheme();
    Span span = written.span();
    List<Core> dictionaries = new ArrayList<>();
    for (Predicate proviso : scheme.provisos()) {
      if (!proviso.isNumeric()) {
        dictionaries.add(Core.unit(PreludeTypes.VOID));
      }
    }
    Solver solver = state.newSolver();
    Givens givens = solver.assume(Givens.NONE, scheme.provisos(), dictionaries);
    List<String> widths = new ArrayList<>();
    List<Type> parameters = Types.parameters(scheme.type());
    for (Type parameter : parameters) {
      widths.add(
          parameter.is(PreludeTypes.STRING)
              ? "string"
              : width(solver, givens, parameter, ElaborationFault.FOREIGN_ARGUMENT, span));
    }
    Type result = Types.result(scheme.type());
    result = result.is(PreludeTypes.ACTION_VALUE) ? result.arguments().get(0) : result;
    if (result.is(PreludeTypes.STRING)) {
      throw ElaborationFault.FOREIGN_STRING_RESULT.error(span);
    }
    widths.add(width(solver, givens, result, ElaborationFault.FOREIGN_RESULT, span));
    List<String> earlier = widthsByLinkName.putIfAbsent(written.linkName(), widths);
    if (earlier != null && !earlier.equals(widths)) {
      throw ElaborationFault.FOREIGN_TYPES_DIFFER.error(span, written.linkName());
    }
    return new Core.Primitive(
        new ForeignName(declared.name(), written.linkName()).primitiveName(),
        scheme.variables().size(),
        dictionaries.size() + parameters.size());
  }

  private static String width(
      Solver solver, Givens givens, Type type, ElaborationFault fault, Span span) {
    Type width =
        solver.unifier().freshFor(List.of(new Type.Var("width", 0, Kind.Base.NUMERIC))).get(0);
    Wanted bits = new Wanted(Predicate.of(Predicate.BITS, type, width), givens, span);
    for (Wanted left : solver.solve(List.of(bits))) {
      if (!left.predicate().isNumeric()) {
        throw fault.error(span, type);
      }
    }
    return Types.isGround(type) ? Types.zonk(width).toString() : "any";
  }
}
