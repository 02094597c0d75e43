package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Effects;
import dev.gavel.scheduler.model.Usage;
import dev.gavel.scheduler.model.Use;
import java.util.HashMap;
import java.util.Map;

/**
 * Qualifies the source's name for a term by the rule, method or inlined instance that alone uses
 * it: {@code fetch$next}. A variable in one rule then never takes a name from another's.
 */
final class NameScopes {
  private static final Owner MODULE = new Owner("", "");

  /** Each part is empty unless all users of a term agree on it. */
  private record Owner(String activity, String instance) {}

  private final Map<Expr, Owner> owners = new HashMap<>();

  NameScopes(Design design, Usage usage) {
    for (int index = 0; index < design.size(); index++) {
      Activity activity = design.activity(index);
      Owner owner =
          new Owner(activity.writtenName(), activity.rule() == null ? "" : activity.rule().scope());
      claim(activity.guard(), owner);
      if (activity.method() != null && activity.method().result() != null) {
        claim(activity.method().result(), owner);
      }
      for (Use call : usage.effects(index).actions()) {
        claim(call.condition(), owner);
        for (Expr argument : call.arguments()) {
          claim(argument, owner);
        }
      }
      for (Effects.ConditionalTask task : usage.effects(index).tasks()) {
        claim(task.condition(), owner);
        for (SystemTask.Argument argument : task.task().arguments()) {
          claim(argument.value(), owner);
        }
      }
    }
  }

  String qualify(String name, Expr term) {
    Owner owner = owners.getOrDefault(term, MODULE);
    String prefix = owner.activity().isEmpty() ? owner.instance() : owner.activity();
    return prefix.isEmpty() || name.indexOf('$') >= 0 ? name : prefix + "$" + name;
  }

  /** A term's owner can widen only twice, so all the walks together are linear. */
  private void claim(Expr term, Owner user) {
    if (term.operands().isEmpty()) {
      return;
    }
    Owner known = owners.get(term);
    Owner owner = user;
    if (known != null) {
      owner =
          new Owner(
              common(known.activity(), user.activity()), common(known.instance(), user.instance()));
      if (owner.activity().equals(known.activity()) && owner.instance().equals(known.instance())) {
        return;
      }
    }
    owners.put(term, owner);
    for (Expr operand : term.operands()) {
      claim(operand, owner);
    }
  }

  private static String common(String one, String other) {
    return one.equals(other) ? one : "";
  }
}
