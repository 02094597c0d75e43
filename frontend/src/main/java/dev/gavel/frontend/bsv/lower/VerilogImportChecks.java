package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that the statements of an {@code import "BVI"} agree with each other. */
final class VerilogImportChecks {
  private final VerilogImport<Expr> module;
  private final Set<String> inputs = new HashSet<>();

  private final Map<String, VerilogImport.Method> methods = new HashMap<>();

  private VerilogImportChecks(VerilogImport<Expr> module) {
    this.module = module;
  }

  static void check(VerilogImport<Expr> module) {
    VerilogImportChecks checks = new VerilogImportChecks(module);
    checks.ports();
    checks.members();
    checks.schedules();
  }

  /** A member of a sub-interface may be called {@code s.m} or {@code s_m}. */
  static String flat(String name) {
    return name.replace('.', '_');
  }

  private void members() {
    Set<String> names = new HashSet<>();
    for (VerilogImport.Method method : module.methods()) {
      if (!names.add(method.name())) {
        throw SyntaxFault.DUPLICATE_IMPORTED_MEMBER.error(method.span(), method.name());
      } else if (method.result() == null && method.enable() == null) {
        throw SyntaxFault.METHOD_WITHOUT_PORTS.error(method.span(), method.name());
      }
      methods.put(flat(method.name()), method);
    }
    for (VerilogImport.Output output : module.outputs()) {
      if (!names.add(output.name())) {
        throw SyntaxFault.DUPLICATE_IMPORTED_MEMBER.error(output.span(), output.name());
      }
    }
  }

  private void ports() {
    for (VerilogImport.Argument<Expr> argument : module.arguments()) {
      input(argument.name(), argument.span());
    }
    for (VerilogImport.InputClock<Expr> clock : module.inputClocks()) {
      input(clock.oscillator(), clock.span());
      input(clock.gate(), clock.span());
    }
    for (VerilogImport.InputReset<Expr> reset : module.inputResets()) {
      input(reset.port(), reset.span());
    }
    for (VerilogImport.Method method : module.methods()) {
      for (VerilogImport.Port argument : method.arguments()) {
        input(argument.name(), method.span());
      }
      input(name(method.enable()), method.span());
    }
    for (VerilogImport.Method method : module.methods()) {
      output(name(method.result()), method.span());
      output(name(method.ready()), method.span());
    }
    for (VerilogImport.Output output : module.outputs()) {
      output(output.port(), output.span());
      output(output.gate(), output.span());
    }
  }

  private static @Nullable String name(VerilogImport.@Nullable Port port) {
    return port == null ? null : port.name();
  }

  private void input(@Nullable String port, Span span) {
    if (port != null && !inputs.add(port)) {
      throw SyntaxFault.DUPLICATE_INPUT_PORT.error(span, port);
    }
  }

  private void output(@Nullable String port, Span span) {
    if (port != null && inputs.contains(port)) {
      throw SyntaxFault.PORT_IN_AND_OUT.error(span, port);
    }
  }

  private void schedules() {
    Map<List<String>, String> orders = new HashMap<>();
    for (VerilogImport.Schedule schedule : module.schedules()) {
      VerilogImport.Relation relation = schedule.relation();
      boolean symmetric =
          relation == VerilogImport.Relation.CF || relation == VerilogImport.Relation.C;
      for (String left : schedule.left()) {
        for (String right : schedule.right()) {
          checkClocks(method(left, schedule), method(right, schedule), schedule);
          List<String> pair = List.of(flat(left), flat(right));
          boolean inOrder = pair.get(0).compareTo(pair.get(1)) <= 0;
          String order = symmetric ? relation.name() : relation.name() + inOrder;
          String before = orders.put(inOrder ? pair : List.of(pair.get(1), pair.get(0)), order);
          if (before != null && !before.equals(order)) {
            throw SyntaxFault.CONFLICTING_SCHEDULE.error(schedule.span(), left, right);
          }
        }
      }
    }
  }

  private VerilogImport.Method method(String name, VerilogImport.Schedule schedule) {
    VerilogImport.Method method = methods.get(flat(name));
    if (method == null) {
      throw SyntaxFault.UNKNOWN_IMPORTED_METHOD.error(schedule.span(), name);
    }
    return method;
  }

  private void checkClocks(
      VerilogImport.Method left, VerilogImport.Method right, VerilogImport.Schedule schedule) {
    String first = left.clock();
    String second = right.clock();
    if (schedule.relation() == VerilogImport.Relation.CF || left.equals(right)) {
      return;
    } else if (first == null || second == null) {
      throw SyntaxFault.SCHEDULE_WITHOUT_CLOCK.error(schedule.span(), left.name(), right.name());
    } else if (!family(first).contains(second)) {
      throw SyntaxFault.SCHEDULE_ACROSS_CLOCKS.error(schedule.span(), left.name(), right.name());
    }
  }

  private Set<String> family(String clock) {
    Set<String> family = new HashSet<>();
    family.add(clock);
    for (int size = 0; size < family.size(); ) {
      size = family.size();
      for (VerilogImport.ClockRelation relation : module.clockRelations()) {
        if (family.contains(relation.first()) || family.contains(relation.second())) {
          family.add(relation.first());
          family.add(relation.second());
        }
      }
    }
    return family;
  }
}
