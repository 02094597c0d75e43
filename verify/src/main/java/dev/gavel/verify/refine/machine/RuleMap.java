package dev.gavel.verify.refine.machine;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.RefinementFault;
import dev.gavel.ir.diag.Severity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The user's word on which of the specification's rules answer a step of the implementation. */
public final class RuleMap {
  /** Stands for the reset, in place of a move's name. */
  private static final String RESET = "reset";

  private final Map<String, List<Move>> answers = new LinkedHashMap<>();

  /** Throws {@link CompileError} for a name that its machine lacks. */
  public RuleMap(Map<String, List<String>> names, Machine impl, Machine spec) {
    names.forEach(
        (step, rules) -> {
          if (!step.equals(RESET)) {
            find(step, impl.moves(), "a rule or method", impl);
          }
          List<Move> moves = new ArrayList<>();
          rules.forEach(rule -> moves.add(find(rule, spec.rules(), "a rule", spec)));
          answers.put(Names.plain(step), moves);
        });
  }

  public boolean isEmpty() {
    return answers.isEmpty();
  }

  /** The rules listed for a move, or with none for the reset; null if there is no entry. */
  public @Nullable List<Move> answerTo(@Nullable Move move) {
    return answers.get(move == null ? RESET : Names.plain(move.name()));
  }

  private static Move find(String name, List<Move> moves, String what, Machine machine) {
    for (Move move : moves) {
      if (Names.plain(move.name()).equals(Names.plain(name))) {
        return move;
      }
    }
    List<String> names = moves.stream().map(Move::name).toList();
    throw new CompileError(
        RefinementFault.UNKNOWN_IN_MAP
            .at(Severity.ERROR, machine.design().span(), name, what, machine.name())
            .withNote("it has " + Names.listed(names)));
  }
}
