package dev.gavel.regress.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Makes the scheduling attributes of a random module and of its rules. */
final class Attributes {
  private final Dice dice;
  private final Set<Extension> extensions;

  Attributes(Dice dice, Set<Extension> extensions) {
    this.dice = dice;
    this.extensions = extensions;
  }

  /** {@code rules} are in the order in which values may flow among them. */
  Piece ofModule(List<String> rules, List<String> units) {
    List<Piece> lines = new ArrayList<>();
    if (extensions.contains(Extension.COMPOSE)) {
      lines.add(line("", "compose = \"" + sequence(dice.several(rules)) + "\""));
    } else if (dice.percent(30)) {
      String key = dice.pick("descending_urgency", "descending_urgency", "execution_order");
      lines.add(line("", key + " = \"" + String.join(", ", dice.several(rules)) + "\""));
    } else if (dice.percent(10)) {
      lines.add(
          line("", "preempts = \"" + rules.get(0) + ", " + rules.get(rules.size() - 1) + "\""));
    }
    if (extensions.contains(Extension.ARBITER) && dice.percent(60)) {
      lines.add(line("", "arbitrate = \"" + String.join(", ", dice.several(rules)) + "\""));
    }
    if (extensions.contains(Extension.FORWARD_WRITES) && dice.percent(70)) {
      lines.add(line("", "forward_writes"));
    }
    if (extensions.contains(Extension.BINDING) && units.size() > 1 && dice.percent(30)) {
      lines.add(line("", "bind = \"" + String.join(", ", units) + "\""));
    }
    return Piece.joined("", lines);
  }

  Piece ofRule() {
    List<Piece> lines = new ArrayList<>();
    if (extensions.contains(Extension.SUPERSCALAR) && dice.percent(35)) {
      lines.add(line("   ", "superscalar = " + dice.between(2, 3)));
    }
    if (extensions.contains(Extension.ARBITER) && dice.percent(30)) {
      lines.add(line("   ", "shares = " + dice.between(2, 3)));
    }
    if (extensions.contains(Extension.RATES) && dice.percent(45)) {
      lines.add(line("   ", "target_rate = " + dice.pick("0.125", "0.25", "0.5", "0.75", "2.0")));
    }
    return Piece.joined("", lines);
  }

  /** Some rules share a bracket, and some are listed again. */
  private String sequence(List<String> rules) {
    List<String> positions = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      boolean bracketed = i + 1 < rules.size() && dice.percent(20);
      String position = bracketed ? "(" + rules.get(i) + ", " + rules.get(++i) + ")" : rules.get(i);
      positions.add(position);
      if (dice.percent(15)) {
        positions.add(position);
      }
    }
    return String.join(", ", positions);
  }

  private static Piece line(String indent, String attribute) {
    return Piece.of(indent + "(* " + attribute + " *)\n").optional();
  }
}
