package dev.gavel.verilog.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.verilog.VerilogOptions;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Item;
import dev.gavel.verilog.tree.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Declares each wire when it is first needed, after the wires that it reads. So no name is used
 * before its declaration, and logic that nothing reads is never written.
 */
final class Wires {
  private final WirePlan plan;
  private final SignalNames names;
  private final boolean verilog95;
  private final ForeignCalls foreign;
  private final TermLowering terms;
  private final Map<String, Netlist.Net> undeclaredNets = new HashMap<>();
  private final Set<Expr> declared = new HashSet<>();
  private final List<Item> pending = new ArrayList<>();

  Wires(Netlist netlist, WirePlan plan, SignalNames names, VerilogOptions options) {
    this.plan = plan;
    this.names = names;
    verilog95 = options.verilog95();
    foreign =
        new ForeignCalls(netlist.foreignFunctions(), options.foreignStyle(), names, pending::add);
    terms = new TermLowering(plan, options, foreign, this::nameOf);
    for (Netlist.Net net : netlist.nets()) {
      undeclaredNets.put(net.name(), net);
    }
  }

  ForeignCalls foreign() {
    return foreign;
  }

  Expression use(Expr expr) {
    return terms.use(expr);
  }

  /** The name of a signal or a named term, which is declared if it was not yet. */
  String nameOf(Expr expr) {
    if (expr.op() == Op.NET) {
      return declareNet(expr.name());
    }
    String name = names.of(expr);
    if (expr.op() == Op.TASK_RESULT && declared.add(expr)) {
      add(new Item.Declaration(Item.Kind.REG, name, expr.width()));
    } else if (plan.isNamed(expr) && declared.add(expr)) {
      declareTerm(expr, name);
    }
    return name;
  }

  boolean isDeclared(Expr term) {
    return declared.contains(term);
  }

  /** Whether the netlist still has a net of this name. */
  boolean isKept(String netName) {
    return names.ofNets().containsKey(netName);
  }

  String declareNet(String netName) {
    String name = names.ofNet(netName);
    Netlist.Net net = undeclaredNets.remove(netName);
    if (net != null) {
      Expression value = use(net.value());
      comment(net.comments());
      add(new Item.Declaration(Item.Kind.WIRE, name, net.value().width(), value));
    }
    return name;
  }

  private void declareTerm(Expr term, String name) {
    if (plan.caseOf(term) != null || term.op() == Op.FOREIGN) {
      List<Statement> body = terms.compute(term, name);
      add(new Item.Declaration(Item.Kind.REG, name, term.width()));
      List<Item.Event> events = verilog95 ? Sensitivity.of(term, plan, this::nameOf) : List.of();
      // A process that reads no signal would never wake.
      boolean once = term.op() == Op.FOREIGN && term.operands().stream().allMatch(plan::isStatic);
      add(once ? new Item.Initial(body, false) : new Item.Always(events, body));
    } else {
      boolean isParameter = plan.isStatic(term) && !term.isConstant();
      Item.Kind kind = isParameter ? Item.Kind.LOCAL_PARAMETER : Item.Kind.WIRE;
      add(new Item.Declaration(kind, name, term.width(), terms.definition(term)));
    }
  }

  void add(Item item) {
    pending.add(item);
  }

  void comment(List<String> lines) {
    if (!lines.isEmpty()) {
      add(new Item.Comment(lines));
    }
  }

  /** Moves what was declared and added since the last call, if anything, into a paragraph. */
  void endParagraph(String heading, List<Item> paragraphs) {
    if (pending.isEmpty()) {
      return;
    }
    if (!heading.isEmpty()) {
      pending.add(0, new Item.Comment(List.of(heading)));
    }
    paragraphs.add(new Item.Paragraph(List.copyOf(pending)));
    pending.clear();
  }
}
