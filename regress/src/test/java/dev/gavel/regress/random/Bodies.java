package dev.gavel.regress.random;

import dev.gavel.regress.random.Element.Call;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes the guard and the random statements of one rule or method. */
final class Bodies {
  private static final int DEPTH = 2;
  private static final String STATEMENT = "statement";

  private final Dice dice;
  private final List<Call> actions;
  private final String label;
  private int variables;

  /** {@code label} starts each line that the body prints. */
  Bodies(Dice dice, List<Call> calls, String label) {
    this.dice = dice;
    this.actions = calls.stream().filter(call -> call.claim() != null).toList();
    this.label = label;
  }

  Piece guard(Values values) {
    return switch (dice.below(6)) {
      case 0 -> Piece.of("");
      case 1 -> Piece.of(" (@ || @)", values.of(Type.BOOL, DEPTH), values.chance()).optional();
      case 2 -> Piece.of(" (@)", values.of(Type.BOOL, 1)).optional();
      default -> Piece.of(" (@)", values.chance()).optional();
    };
  }

  Piece body(Values values) {
    return block(values, new HashSet<>(), dice.between(2, 4), 2);
  }

  private Piece block(Values outer, Set<String> claimed, int length, int level) {
    String indent = "   ".repeat(level);
    Values values = outer;
    List<Piece> statements = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      List<Call> free = actions.stream().filter(call -> !claimed.contains(call.claim())).toList();
      Piece statement;
      if (free.isEmpty() || dice.percent(15)) {
        statement = display(values);
      } else if (level < 4 && dice.percent(22)) {
        statement = choice(values, claimed, level);
      } else {
        Call call = dice.pick(free);
        claimed.add(call.claim());
        statement = Piece.of("@;", values.apply(call, DEPTH));
        if (call.result() != null) {
          String variable = "got" + variables++;
          statement = Piece.of("let " + variable + " <- @", statement);
          values = values.with(call.result(), variable);
        }
      }
      statements.add(Piece.of(indent + "@\n", statement).as(STATEMENT, ""));
    }
    return Piece.joined("", statements);
  }

  private Piece choice(Values values, Set<String> claimed, int level) {
    String indent = "   ".repeat(level);
    Set<String> before = Set.copyOf(claimed);
    List<Piece> arms = new ArrayList<>();
    for (int count = dice.between(1, 3); count > 0; count--) {
      Set<String> inArm = new HashSet<>(before);
      arms.add(
          Piece.of(
              "begin\n@" + indent + "end", block(values, inArm, dice.between(1, 2), level + 1)));
      claimed.addAll(inArm);
    }
    if (arms.size() == 3) {
      return Piece.of(
          "case (@) 0: @ 1: @ 3: @ endcase",
          values.of(Type.bit(2), 1),
          arms.get(0),
          arms.get(1),
          arms.get(2));
    }
    Piece condition = dice.percent(40) ? values.chance() : values.of(Type.BOOL, DEPTH);
    return arms.size() == 1
        ? Piece.of("if (@) @", condition, arms.get(0))
        : Piece.of("if (@) @ else @", condition, arms.get(0), arms.get(1));
  }

  private Piece display(Values values) {
    String format = dice.pick("%0d", "%0d", "%d", "%h", "%b");
    return Piece.of(
        "$display(\"" + label + " " + format + "\", @);", values.of(Type.number(dice), DEPTH));
  }
}
