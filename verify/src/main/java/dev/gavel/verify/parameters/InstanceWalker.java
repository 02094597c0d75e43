package dev.gavel.verify.parameters;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verilog.elaborate.Defparams;
import dev.gavel.verilog.elaborate.Design;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.ConnectionContext;
import dev.gavel.verilog.source.parse.VerilogParser.InstanceContext;
import dev.gavel.verilog.source.parse.VerilogParser.InstanceItemContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;

/**
 * States what an instance needs: ports of the right widths, and parameters that its module accepts.
 * If the module's own proof does not cover those parameters, its body is walked with them.
 */
final class InstanceWalker {
  private final InstanceItemContext item;
  private final InstanceContext instance;
  private final Scope scope;
  private final List<String> trail;
  private final String module;

  InstanceWalker(
      InstanceItemContext item, InstanceContext instance, Scope scope, List<String> trail) {
    this.item = item;
    this.instance = instance;
    this.scope = scope;
    this.trail = trail;
    module = VerilogFile.name(item.moduleName);
  }

  void run(Defparams defparams) {
    Proof proof = scope.proof;
    Design.Definition child = proof.conventions.definition(module);
    if (child == null) {
      scope.require(
          scope.terms().truth(false),
          VerilogTrap.NO_MODULE,
          item,
          "the ports of `" + module + "` fit");
      return;
    }
    Map<String, Sized> given = new HashMap<>();
    defparams
        .overrides(item, instance)
        .forEach((key, value) -> given.put(key, new Sizer(scope).size(value)));
    ModuleWalker outline =
        new ModuleWalker(
            child.module(), Scope.root(proof, child.file(), scope.path, true), given, trail);
    outline.run();
    Term accepted = scope.path;
    for (ModuleWalker.Requirement requirement : outline.requirements()) {
      Span span = scope.file.span(instance.ID().getSymbol());
      Diagnostic finding =
          VerilogTrap.ASSUMPTION
              .at(Severity.WARNING, span, module, requirement.text())
              .withNote(requirement.span(), "it is stated here");
      String claim = "this meets " + requirement.text() + " of `" + module + "`";
      scope.require(
          new Obligation(
              scope.path.and(requirement.condition().not()), finding.code(), span, claim, finding));
      accepted = accepted.and(requirement.condition());
    }
    connect(outline.ports(), scope.under(accepted));
    if (!proof.conventions.isListed(module) || proof.isKnown(accepted, outline.covered())) {
      return;
    } else if (trail.contains(module)) {
      String claim = "the recursion keeps to the parameters that `" + module + "` is proved for";
      scope.require(
          new Obligation(
              accepted.and(outline.covered().not()),
              Obligation.ANY,
              scope.file.span(item),
              claim,
              null));
    } else {
      new ModuleWalker(
              child.module(), Scope.root(proof, child.file(), accepted, false), given, trail)
          .run();
    }
  }

  private void connect(Map<String, Binding> ports, Scope here) {
    List<String> order = List.copyOf(ports.keySet());
    List<ConnectionContext> connections = instance.connections().connection();
    Map<String, Binding> open = new LinkedHashMap<>(ports);
    for (int i = 0; i < connections.size(); i++) {
      ConnectionContext connection = connections.get(i);
      if (connection.getChildCount() == 0 || connection.wildcard != null) {
        continue;
      }
      String name =
          connection.ID() != null
              ? VerilogFile.name(connection.ID())
              : i < order.size() ? order.get(i) : "";
      Binding port = open.remove(name);
      if (port == null) {
        here.skip(connection);
      } else if (connection.expression() != null) {
        connect(
            name,
            port,
            new Sizer(here).size(connection.expression()),
            connection.expression(),
            here);
      } else if (connection.open == null) {
        connectByName(name, port, connection, here);
      }
    }
    for (ConnectionContext connection : connections) {
      if (connection.wildcard != null) {
        open.forEach((name, port) -> connectByName(name, port, connection, here));
      }
    }
  }

  private void connectByName(String name, Binding port, ConnectionContext node, Scope here) {
    Binding signal = here.find(name);
    if (signal == null) {
      here.skip(node);
    } else {
      connect(name, port, Sized.Atom.of(signal.type(), signal.value()), node, here);
    }
  }

  private void connect(
      String name, Binding port, Sized actual, ParserRuleContext node, Scope here) {
    Term wanted = port.type().width();
    Term width = actual.type().width();
    Term suits = width.equalTo(wanted);
    if (instance.range() != null) {
      suits =
          suits.or(width.equalTo(wanted.times(Declarer.dimension(instance.range(), here).size())));
    }
    if (port.input() && !suits.isTrue()) {
      Values values = new Values(here.proof);
      Type context = actual.type().assignedTo(port.type());
      boolean adapts = actual instanceof Sized.Fill || Values.countsByValue(actual);
      Term fills =
          adapts ? here.terms().truth(true) : values.fits(actual, context, wanted.plus(-1)).not();
      suits = suits.or(values.fits(actual, context, wanted).and(fills));
    }
    here.require(suits, VerilogTrap.PORT_WIDTH, node, "port `" + name + "` is given its own width");
  }
}
