package dev.gavel.scheduler.lower;

import dev.gavel.ir.currency.Currency;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.Port;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The ports that an instance's methods have, with what drives the inputs. Ports of width 0 are left
 * out, and both maps keep the signature's order.
 *
 * @param outputs the width of each
 * @param called the argument ports that some call drives
 */
record InstancePorts(Map<String, Expr> inputs, Map<String, Integer> outputs, Set<String> called) {
  static InstancePorts none() {
    return new InstancePorts(new LinkedHashMap<>(), new LinkedHashMap<>(), new HashSet<>());
  }

  static InstancePorts of(Instance instance, Currency currency) {
    InstancePorts ports = none();
    for (MethodSignature method : instance.signature().methods()) {
      for (int copy = 0; copy < Math.max(1, method.copies()); copy++) {
        MethodRef ref = new MethodRef(instance.name(), method.name());
        ports.add(method, new Currency.Terminal(ref, copy), currency);
      }
    }
    return ports;
  }

  private void add(MethodSignature method, Currency.Terminal terminal, Currency currency) {
    int copy = terminal.copy();
    for (int i = 0; i < method.arguments().size(); i++) {
      Port port = method.arguments().get(i);
      if (currency.isCalled(terminal)) {
        called.add(Nets.onCopy(method, port.name(), copy));
      }
      if (port.width() > 0) {
        inputs.put(
            Nets.onCopy(method, port.name(), copy), currency.argument(terminal, i, port.width()));
      }
    }
    if (method.enable() != null) {
      inputs.put(Nets.onCopy(method, method.enable(), copy), currency.enable(terminal));
    }
    Port result = method.result();
    if (result != null && result.width() > 0) {
      outputs.put(Nets.onCopy(method, result.name(), copy), result.width());
    }
    if (method.ready() != null) {
      outputs.put(Nets.onCopy(method, method.ready(), copy), 1);
    }
  }
}
