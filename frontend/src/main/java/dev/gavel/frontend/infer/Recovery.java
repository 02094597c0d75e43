package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.TypeFault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets checking go on after an error, with the next statement, rule or method. A variable whose
 * type the error leaves unknown raises the same error again when used, which adds nothing.
 */
final class Recovery {
  /** After this many errors, the rest of a definition is not checked. */
  private static final int MOST_ERRORS = 50;

  private final Inference inference;
  private final Set<Diagnostic> reported = new HashSet<>();
  private @Nullable CompileError first;

  Recovery(Inference inference) {
    this.inference = inference;
  }

  /** The first error in the definition, if there has been one. */
  @Nullable CompileError firstError() {
    return first;
  }

  void report(CompileError error) {
    inference.diagnostics.report(error.diagnostic());
    reported.add(error.diagnostic());
    first = first == null ? error : first;
  }

  /** Checks a part that declares nothing; if it is faulty, its code is a stand-in. */
  Core part(Supplier<Core> check) {
    List<Core> code = new ArrayList<>(1);
    return attempt(() -> code.add(check.get())) == null
        ? code.get(0)
        : Core.unit(PreludeTypes.VOID);
  }

  /** Checks a statement; if it is faulty, declares what it would have declared. */
  void statement(Statement statement, Runnable check) {
    CompileError error = attempt(check);
    if (error == null) {
      return;
    }
    for (Identifier name : Trees.declaredBy(statement)) {
      inference.environment.declareFaulty(inference.newVariable(name.text()), error);
    }
    if (statement instanceof Statement.Define define) {
      declareAsWritten(define.binding());
    } else if (statement instanceof Statement.Recursive group) {
      group.bindings().forEach(this::declareAsWritten);
    } else if (statement instanceof Statement.Bind bind
        && bind.pattern() instanceof dev.gavel.frontend.syntax.Pattern.Variable variable
        && !List.of(TypeFault.MISMATCH.code(), TypeFault.RESULT_MISMATCH.code())
            .contains(error.diagnostic().code())) {
      // After a mismatch of interfaces, the written type is as likely wrong as the module.
      declareAsWritten(Binding.value(variable.name(), bind.type(), bind.computation()));
    }
  }

  private void declareAsWritten(Binding binding) {
    if (binding.signature() == null) {
      return;
    }
    Constraints.Checkpoint before = inference.constraints.checkpoint();
    try {
      Scheme scheme = inference.definitions.declaredScheme(binding).scheme();
      // A mistyped name of a type reads as a type variable, which would fit nothing.
      if (scheme.isMonomorphic() || !binding.parameters().isEmpty()) {
        inference.environment.declare(inference.newVariable(binding.name().text()), scheme);
      }
    } catch (CompileError inTheTypeItself) {
      inference.constraints.rollBack(before);
    }
  }

  private @Nullable CompileError attempt(Runnable check) {
    if (reported.size() >= MOST_ERRORS) {
      return first;
    }
    Environment.Mark scope = inference.environment.mark();
    Constraints.Checkpoint before = inference.constraints.checkpoint();
    try {
      int outer = inference.constraints.beginStatement();
      check.run();
      inference.constraints.endStatement(outer);
      return null;
    } catch (CompileError error) {
      report(error);
      inference.environment.restore(scope);
      inference.constraints.rollBack(before);
      return error;
    }
  }
}
