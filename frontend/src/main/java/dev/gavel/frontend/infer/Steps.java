package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Binding;
import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Statement;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the core statements of a block, in order. */
final class Steps {
  private final List<Statement> statements = new ArrayList<>();
  private final List<Binding> recursive = new ArrayList<>();

  void let(Variable variable, Core value, Span span) {
    statements.add(new Statement.Let(new Binding(variable, value, span)));
  }

  void bind(Variable variable, Type type, Core action, Span span) {
    statements.add(new Statement.Bind(variable, type, action, span));
  }

  /** Adds to a group of bindings that see each other, which {@link #closeGroup} ends. */
  void letRecursive(Variable variable, Core value, Span span) {
    recursive.add(new Binding(variable, value, span));
  }

  void closeGroup() {
    statements.add(new Statement.LetRec(List.copyOf(recursive)));
    recursive.clear();
  }

  /** Returns these steps and then {@code last} as a block in {@code monad}. */
  Core inMonad(Type monad, @Nullable Core bind, Core last, Type result, Span span) {
    return statements.isEmpty() ? last : new Core.Do(monad, bind, statements, last, result, span);
  }

  /** Returns {@code body} in the scope of these steps, which must all be pure. */
  Core around(Core body) {
    Core result = body;
    int end = statements.size();
    while (end > 0) {
      if (statements.get(end - 1) instanceof Statement.LetRec group) {
        result = new Core.LetRec(group.bindings(), result);
        end--;
        continue;
      }
      List<Binding> run = new ArrayList<>();
      for (; end > 0 && !(statements.get(end - 1) instanceof Statement.LetRec); end--) {
        run.add(((Statement.Let) statements.get(end - 1)).binding());
      }
      Collections.reverse(run);
      result = new Core.Let(run, result);
    }
    return result;
  }
}
