package dev.gavel.verify.refine.machine;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.tasks.Datum;
import dev.gavel.verify.tasks.Formatter;
import dev.gavel.verify.tasks.StandardHost;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something visible that a move does if its condition holds. */
public sealed interface Print {
  Expr condition();

  /** Prints fixed characters, of which there is at least one. */
  record Text(Expr condition, String text) implements Print {}

  /** Prints a number under one specifier, such as {@code %0d}. */
  record Field(Expr condition, String format, Expr value, boolean isSigned) implements Print {
    public String text(BigInteger bits) {
      return formatted(format, List.of(Datum.Bits.known(value.width(), bits, isSigned)));
    }

    /** Bits that print as exactly this text; null if none are found. */
    public @Nullable BigInteger valueOf(String text) {
      int radix =
          switch (Character.toLowerCase(format.charAt(format.length() - 1))) {
            case 'b' -> 2;
            case 'o' -> 8;
            case 'h', 'x' -> 16;
            default -> 10;
          };
      try {
        BigInteger bits = BitVectors.truncate(new BigInteger(text.strip(), radix), value.width());
        return text(bits).equals(text) ? bits : null;
      } catch (NumberFormatException notANumber) {
        return null;
      }
    }

    /** Whether zeros on top of the value would leave the text as it is. */
    public boolean ignoresWidth() {
      return !isSigned && format.matches("(?i)%0[dhxob]");
    }
  }

  /** Ends the run, by {@code $finish} or by the misuse of a primitive. */
  record Ending(Expr condition, String why) implements Print {}

  /** The text of a format with all its arguments. */
  static String formatted(String format, List<Datum> values) {
    List<Datum> arguments = new ArrayList<>(values);
    arguments.add(0, new Datum.Text(format));
    return Formatter.print("$write", arguments, StandardHost.scopeOf(List.of()));
  }
}
