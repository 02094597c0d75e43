package dev.gavel.verilog.lower;

import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.diag.VerilogFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.names.Identifiers;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.InoutNet;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.names.Namespace;
import dev.gavel.verilog.names.TermNamer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The Verilog name of everything in a module. Names that other modules rely on cannot change. Then
 * instances choose, since their names show in messages, then registers and nets, and terms last.
 */
final class SignalNames {
  private final Namespace namespace;
  private final Map<String, String> instances = new HashMap<>();
  private final Map<String, String> nets = new HashMap<>();
  private final Map<Expr, String> terms;
  private boolean usesLaterKeywords;

  SignalNames(Netlist netlist, WirePlan plan, Map<Expr, List<String>> netNames, boolean noDollar) {
    namespace = new Namespace(noDollar);
    fix("module", netlist.name(), netlist.span());
    for (Parameter parameter : netlist.parameters()) {
      fix("parameter", parameter.name(), netlist.span());
    }
    for (Port input : netlist.inputs()) {
      fix("port", input.name(), netlist.span());
    }
    for (Netlist.Output output : netlist.outputs()) {
      fix("port", output.name(), netlist.span());
    }
    for (InoutNet inout : netlist.inouts()) {
      inout.ownPorts().forEach(port -> fix("port", port, netlist.span()));
    }
    for (Netlist.Cell cell : netlist.cells()) {
      requireUsableInterface(cell);
      instances.put(cell.name(), namespace.claim(cell.name()));
    }
    for (Netlist.Register register : netlist.registers()) {
      claimNet(register.name());
    }
    for (Netlist.Cell cell : netlist.cells()) {
      for (Netlist.CellOutput output : cell.outputs()) {
        claimNet(output.net());
      }
    }
    for (Netlist.Net net : netlist.nets()) {
      claimNet(net.name());
    }
    terms = nameTerms(netlist, plan, new TermNamer(netlist.exprs(), netNames));
  }

  private Map<Expr, String> nameTerms(Netlist netlist, WirePlan plan, TermNamer namer) {
    Predicate<Expr> isAnonymous = term -> namer.ownName(term) == null;
    Map<String, List<Expr>> partsOfNets = new LinkedHashMap<>();
    Set<Expr> parts = new HashSet<>();
    for (Netlist.Net net : netlist.nets()) {
      List<Expr> found = plan.partsOf(List.of(net.value()), isAnonymous);
      partsOfNets.put(ofNet(net.name()), found);
      parts.addAll(found);
    }
    // A term is younger than its operands, so each is met after the wire that it is a part of.
    List<Expr> wholes = new ArrayList<>(plan.namedTerms());
    wholes.sort(Comparator.comparingInt(Expr::id).reversed());
    Map<Expr, List<Expr>> partsOfTerms = new LinkedHashMap<>();
    for (Expr term : wholes) {
      if (!parts.contains(term)) {
        List<Expr> found = plan.partsOf(plan.writtenOperands(term), isAnonymous);
        partsOfTerms.put(term, found);
        parts.addAll(found);
      }
    }
    Map<Expr, String> names =
        namer.name(
            plan.namedTerms().stream().filter(partsOfTerms::containsKey).toList(), namespace);
    partsOfNets.forEach((whole, found) -> nameParts(whole, found, names));
    partsOfTerms.forEach((whole, found) -> nameParts(known(names, whole), found, names));
    return names;
  }

  private void nameParts(String whole, List<Expr> parts, Map<Expr, String> names) {
    for (int i = 0; i < parts.size(); i++) {
      names.put(parts.get(i), namespace.claim(whole + "$part" + (i + 1)));
    }
  }

  private void fix(String what, String name, Span span) {
    requireUsable(what, name, span);
    namespace.reserve(name);
  }

  private void requireUsable(String what, String name, Span span) {
    if (!Identifiers.isWellFormed(name)) {
      throw VerilogFault.ILLEGAL_NAME.error(span, what, name);
    }
    if (Identifiers.isKeyword(name)) {
      throw VerilogFault.RESERVED_NAME.error(span, what, name);
    }
    usesLaterKeywords |= Identifiers.isReserved(name);
  }

  private void requireUsableInterface(Netlist.Cell cell) {
    requireUsable("module", cell.module(), cell.span());
    for (Netlist.Connection parameter : cell.parameters()) {
      requireUsable("parameter", parameter.name(), cell.span());
    }
    for (Netlist.Connection input : cell.inputs()) {
      requireUsable("port", input.name(), cell.span());
    }
    for (Netlist.CellOutput output : cell.outputs()) {
      requireUsable("port", output.port(), cell.span());
    }
  }

  /** Whether a name that cannot change is reserved in SystemVerilog. */
  boolean usesLaterKeywords() {
    return usesLaterKeywords;
  }

  private void claimNet(String name) {
    nets.put(name, namespace.claim(name));
  }

  /** A name for something that has no counterpart in the netlist. */
  String fresh(String wanted) {
    return namespace.claim(wanted);
  }

  Map<String, String> ofInstances() {
    return Collections.unmodifiableMap(instances);
  }

  Map<String, String> ofNets() {
    return Collections.unmodifiableMap(nets);
  }

  String ofInstance(String name) {
    return known(instances, name);
  }

  /** The name of a register, a net or a cell's output. */
  String ofNet(String name) {
    return known(nets, name);
  }

  /** The name of a signal or a named term. */
  String of(Expr expr) {
    return switch (expr.op()) {
      case PARAMETER, INPUT, ARGUMENT -> expr.name();
      case NET -> ofNet(expr.name());
      case TASK_RESULT -> terms.computeIfAbsent(expr, result -> fresh(result.name()));
      default -> known(terms, expr);
    };
  }

  private static <K> String known(Map<K, String> names, K key) {
    String name = names.get(key);
    if (name == null) {
      throw new InternalCompilerError("the netlist does not define " + key);
    }
    return name;
  }
}
