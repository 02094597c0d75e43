package dev.gavel.verify.parameters;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verilog.elaborate.Modules;
import dev.gavel.verilog.source.parse.VerilogParser.ArgumentsContext;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.width.WidthTyper;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Types calls of functions and tasks. */
final class Calls {
  /** The system functions whose result depends on their arguments alone. */
  private static final Set<String> PURE =
      Set.of(
          "$clog2",
          "$countones",
          "$onehot",
          "$onehot0",
          "$rtoi",
          "$itor",
          "$ceil",
          "$floor",
          "$ln",
          "$log10",
          "$exp",
          "$sqrt",
          "$pow");

  private Calls() {}

  static Sized size(
      String name, @Nullable ArgumentsContext written, ParserRuleContext node, Scope scope) {
    List<ExpressionContext> actuals = written == null ? List.of() : written.expression();
    if (name.startsWith("$")) {
      return system(name, Modules.valuesOf(name, actuals), scope);
    }
    Sizer sizer = new Sizer(scope);
    List<Sized> arguments = actuals.stream().map(sizer::size).toList();
    Scope.Routine routine = scope.findRoutine(name);
    Declarer.Frame frame = routine == null ? null : Declarer.frame(routine, true);
    if (routine == null || frame == null || frame.formals().size() != actuals.size()) {
      scope.skip(node);
      return new Sized.Fill(sizer.integer(), 'x');
    }
    List<Term> given = new ArrayList<>();
    for (int i = 0; i < actuals.size(); i++) {
      Binding formal = frame.binding(frame.formals().get(i));
      if (formal.input()) {
        sizer.assign(formal.type(), arguments.get(i), actuals.get(i));
      }
      if (formal.input() && arguments.get(i).isStatic()) {
        given.add(new Values(scope.proof).stored(arguments.get(i), formal.type()));
      }
    }
    boolean isStatic =
        given.size() == actuals.size() && routine.text().kind.getText().equals("function");
    return Sized.Atom.of(
        frame.binding(name).type(),
        isStatic ? StaticCall.evaluate(routine.text(), frame, given) : null);
  }

  private static Sized system(String name, List<ExpressionContext> actuals, Scope scope) {
    Terms terms = scope.terms();
    Sizer sizer = new Sizer(name.equals("$bits") ? scope.muted() : scope);
    Values values = new Values(scope.proof);
    List<Sized> arguments = actuals.stream().map(sizer::size).toList();
    Sized only = arguments.size() == 1 ? arguments.get(0) : null;
    if (only != null && (name.equals("$signed") || name.equals("$unsigned"))) {
      return sizer.reinterpret(only, name.equals("$signed"));
    } else if (only != null && name.equals("$bits")) {
      Binding whole = scope.find(actuals.get(0).getText());
      Term words =
          (whole == null
                  ? Stream.<Dimension>empty()
                  : whole.dimensions().stream().limit(whole.unpacked()))
              .map(Dimension::size)
              .reduce(terms.number(1), Term::times);
      return Sized.Atom.of(sizer.integer(), only.type().width().times(words));
    } else if (only != null && name.equals("$clog2") && only.isStatic() && !only.type().real()) {
      // A negative argument counts as unsigned, and so is large.
      Term value = values.alone(only);
      boolean natural = scope.proof.isKnown(scope.path, value.atLeast(0));
      return Sized.Atom.of(
          sizer.integer(), (natural ? value : only.type().readAs(false, value)).log2());
    }
    Type type = Type.of(WidthTyper.resultOfSystemFunction(name), terms);
    if (arguments.isEmpty()
        || !arguments.stream().allMatch(Sized::isStatic)
        || !PURE.contains(name)) {
      return Sized.Atom.of(type, null);
    }
    Term value =
        scope.proof.domain.opaque(
            List.of(name, arguments.stream().map(Sized::type).toList()),
            arguments.stream().map(values::alone).toList());
    return Sized.Atom.of(type, type.real() ? value : type.wrap(value));
  }
}
