package dev.gavel.frontend.boundary;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.names.Identifiers;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks that the ports and parameters of a synthesized module have distinct, legal names. */
final class PortChecker {
  /** What needs a name, and whether it is passed in rather than part of the interface. */
  private record Owner(String description, boolean isArgument, Span span) {}

  private final Map<String, Owner> owners = new HashMap<>();

  private final Diagnostics diagnostics;

  private PortChecker(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /**
   * Reports every fault, and returns the names in use.
   *
   * @param places where the argument, or the member of the interface, with a flattened name is
   */
  static Set<String> check(
      ModuleSignature signature, Function<String, Span> places, Diagnostics diagnostics) {
    PortChecker checker = new PortChecker(diagnostics);
    for (Parameter parameter : signature.parameters()) {
      checker.claim(
          parameter.name(),
          new Owner("a parameter of the module", true, places.apply(parameter.name())));
    }
    for (ModuleSignature.Input input : signature.inputs()) {
      checker.claim(
          input.port().name(),
          new Owner("an argument of the module", true, places.apply(input.port().name())));
    }
    for (ModuleSignature.ClockPort clock : signature.clocks()) {
      Owner owner =
          new Owner("clock `" + clock.name() + "`", !clock.isOutput(), places.apply(clock.name()));
      checker.claim(clock.oscillator(), owner);
      checker.claim(clock.gate(), owner);
    }
    for (ModuleSignature.ResetPort reset : signature.resets()) {
      checker.claim(
          reset.port(),
          new Owner("reset `" + reset.name() + "`", !reset.isOutput(), places.apply(reset.name())));
    }
    for (ModuleSignature.InoutPort inout : signature.inouts()) {
      checker.claim(
          inout.port().name(),
          new Owner(
              "inout `" + inout.name() + "`", !inout.isProvided(), places.apply(inout.name())));
    }
    Set<String> methodNames = new HashSet<>();
    for (MethodSignature method : signature.methods()) {
      if (methodNames.add(method.name())) {
        checker.claimPorts(method, places.apply(method.name()));
      } else {
        diagnostics.error(
            ElaborationFault.METHOD_CLASH,
            places.apply(method.name()),
            signature.name(),
            method.name());
      }
    }
    return checker.owners.keySet();
  }

  private void claimPorts(MethodSignature method, Span span) {
    Owner owner = new Owner("method `" + method.name() + "`", false, span);
    for (Port argument : method.arguments()) {
      claimWires(argument, owner);
    }
    Port result = method.result();
    if (result != null) {
      claimWires(result, owner);
    }
    claim(method.enable(), owner);
    claim(method.ready(), owner);
  }

  private void claimWires(Port port, Owner owner) {
    for (Port wire : port.wires()) {
      claim(wire.name(), owner);
    }
  }

  private void claim(@Nullable String name, Owner owner) {
    if (name == null) {
      return;
    }
    Span span = owner.span();
    Owner earlier = owners.putIfAbsent(name, owner);
    if (earlier != null) {
      diagnostics.error(
          clash(earlier, owner), span, earlier.description(), owner.description(), name);
    } else if (Identifiers.isKeyword(name)) {
      diagnostics.error(ElaborationFault.PORT_IS_KEYWORD, span, owner.description(), name);
    } else if (!Identifiers.isWellFormed(name)) {
      diagnostics.error(ElaborationFault.PORT_IS_NOT_IDENTIFIER, span, owner.description(), name);
    }
  }

  private static ElaborationFault clash(Owner first, Owner second) {
    if (first.isArgument() != second.isArgument()) {
      return ElaborationFault.PORT_CLASHES_WITH_ARGUMENT;
    }
    return first.isArgument() ? ElaborationFault.ARGUMENT_CLASH : ElaborationFault.PORT_CLASH;
  }
}
