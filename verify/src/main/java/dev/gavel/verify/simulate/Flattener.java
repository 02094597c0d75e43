package dev.gavel.verify.simulate;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ValidationFault;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Activity;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Turns a hierarchy of elaborated modules into one set of signals, drivers and processes. */
final class Flattener {
  final List<Driver> drivers = new ArrayList<>();
  final List<ClockedProcess> processes = new ArrayList<>();
  final List<Runnable> initials = new ArrayList<>();

  private final Agenda agenda;
  private final SystemCall.Host host;

  Flattener(Agenda agenda, SystemCall.Host host) {
    this.agenda = agenda;
    this.host = host;
  }

  ModuleInstance flatten(Unit top) {
    Frame frame = new Frame(top, List.of(), agenda, host);
    fill(frame);
    return frame.instance;
  }

  private void fill(Frame frame) {
    for (Symbol symbol : frame.unit.signals()) {
      if (symbol.is("inout")) {
        throw ValidationFault.NOT_SIMULATED.error(symbol.span(), "an inout port");
      }
      frame.instance.signals.putIfAbsent(symbol.name(), frame.signalOf(symbol));
    }
    for (Symbol parameter : frame.unit.parameters()) {
      if (parameter.value() != null) {
        frame.instance.signals.put(parameter.name(), frame.signalOf(parameter));
      }
    }

    for (Unit.Child child : frame.unit.children()) {
      if (child.copies() > 1) {
        throw ValidationFault.NOT_SIMULATED.error(child.span(), "an array of instances");
      }
      List<String> path = new ArrayList<>(frame.instance.path());
      path.add(child.name());
      Frame inner = new Frame(child.unit(), path, agenda, host);
      child.pins().forEach(pin -> connect(pin, frame, inner, child.span()));
      frame.instance.children.put(child.name(), inner.instance);
      try {
        fill(inner);
      } catch (CompileError refusal) {
        throw refusal.diagnostic().notes().isEmpty()
            ? refusal.withNote("it is in the instance `" + String.join(".", path) + "`")
            : refusal;
      }
    }
    frame.unit.activities().forEach(activity -> add(activity, frame));
  }

  private void add(Activity activity, Frame frame) {
    Activity.Kind kind = activity.kind();

    Terms terms = new Terms(frame, activity.span());
    Runnable body = new Statements(terms, kind == Activity.Kind.CLOCKED).compile(activity.code());
    if (kind.isCombinational()) {
      addDriver(body, terms, !kind.isContinuous());
    } else if (kind == Activity.Kind.CLOCKED) {
      List<ClockedProcess.Edge> edges = new ArrayList<>();
      for (Activity.Edge edge : activity.edges()) {
        edges.add(new ClockedProcess.Edge(terms.compile(edge.signal()), edge.rising()));
      }
      processes.add(new ClockedProcess(edges, body, activity.span()));
    } else {
      initials.add(body);
    }
  }

  private void connect(Unit.Pin pin, Frame outer, Frame inner, Span span) {
    Terms terms = new Terms(outer, span);
    Typed actual = pin.actual();
    int width = pin.port().type().width();
    // A port that is joined to a whole net is that net, which spares a driver for most of them.
    if (actual.expression() instanceof Expression.Name
        && actual.self().width() == width
        && !terms.symbolOf(actual).isConstant()) {
      inner.alias(pin.port(), outer.signalOf(terms.symbolOf(actual)));
      return;
    }
    Signal port = inner.signalOf(pin.port());
    if (pin.port().is("input")) {
      Supplier<Bits> value = terms.compile(actual);
      terms.writes.add(port);
      addDriver(() -> port.set(0, value.get().resize(width, false)), terms, false);
    } else {
      Consumer<Bits> target = new Statements(terms, false).target(actual, true);
      boolean signed = pin.port().type().signed();
      terms.reads.add(port);
      addDriver(
          () -> target.accept(port.get().resize(actual.self().width(), signed)), terms, false);
    }
  }

  private void addDriver(Runnable body, Terms terms, boolean isProcedural) {
    Driver driver = new Driver(body, terms.reads, terms.span, isProcedural);
    terms.writes.forEach(written -> written.writers.add(driver));
    drivers.add(driver);
  }
}
