package dev.gavel.scheduler.analysis;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.rules.RuleModule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the signals that are one port under several names, as a FIFO's fullness is. */
public final class PortAliases {
  private PortAliases() {}

  /** Maps each argumentless call and ready signal to the first that reads the same port. */
  public static Map<Expr, Expr> of(RuleModule module) {
    Exprs exprs = module.exprs();
    Map<Expr, Expr> aliases = new HashMap<>();
    for (Instance instance : module.instances()) {
      Map<String, Expr> byPort = new HashMap<>();
      for (MethodSignature method : instance.signature().methods()) {
        MethodRef name = new MethodRef(instance.name(), method.name());
        Port result = method.result();
        if (!method.acts() && method.arguments().isEmpty() && result != null) {
          add(result.name(), exprs.call(name, List.of(), result.width()), byPort, aliases);
        }
        if (method.ready() != null) {
          add(method.ready(), exprs.ready(name), byPort, aliases);
        }
      }
    }
    return aliases;
  }

  private static void add(
      String port, Expr signal, Map<String, Expr> byPort, Map<Expr, Expr> aliases) {
    Expr first = byPort.putIfAbsent(port, signal);
    if (first != null && first.width() == signal.width() && !signal.isConstant()) {
      aliases.put(signal, first);
    }
  }
}
