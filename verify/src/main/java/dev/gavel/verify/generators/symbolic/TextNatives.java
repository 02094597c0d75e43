package dev.gavel.verify.generators.symbolic;

import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Value.Int;
import dev.gavel.verify.generators.symbolic.Value.Text;
import java.util.function.Function;

/** Primitives on strings. One that is not a constant is unknown, and its name says how it reads. */
final class TextNatives {
  private static final int MAX_SHOWN = 200;

  private final Machine machine;

  TextNatives(Machine machine) {
    this.machine = machine;
  }

  void addTo(Natives natives) {
    natives.add("primStringConcat", this::concat);
    natives.add("primIntegerToString", this::fromInteger);
    natives.add("primStringEq", this::equal);
    natives.add("primStringLength", call -> ofConstant(call, text -> number(text.length())));
    natives.add(
        "primStringCharAt",
        call -> atPosition(call, rest -> number(rest.isEmpty() ? 0 : rest.charAt(0))));
    natives.add("primStringDrop", call -> atPosition(call, rest -> new Text(rest, Span.NONE)));
    natives.add("primCharToString", this::fromCharacter);
    natives.add(
        "primStringPosition",
        call -> new Text("", call.force(0) instanceof Text text ? text.span() : Span.NONE));
  }

  /** Returns a string as a message should give it. */
  static String show(Value string) {
    String text =
        string instanceof Text known ? known.text() : string instanceof Opaque o ? o.name : "?";
    return text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) : text;
  }

  private Int number(int value) {
    return Int.of(machine.terms.number(value));
  }

  private Value concat(NativeCall call) {
    if (call.force(0) instanceof Text first && call.force(1) instanceof Text second) {
      return new Text(first.text() + second.text(), first.span());
    }
    return Natives.unknown(machine, call, show(call.force(0)) + show(call.force(1)));
  }

  private Value fromInteger(NativeCall call) {
    Term number = call.number(0);
    return number.isNumber()
        ? new Text(number.toString(), Span.NONE)
        : Natives.unknown(machine, call, Phrases.inText(number));
  }

  private Value fromCharacter(NativeCall call) {
    Term code = call.number(0);
    return code.isNumber()
        ? new Text(String.valueOf((char) code.value().intValue()), Span.NONE)
        : Natives.unknown(machine, call, "?");
  }

  private Value equal(NativeCall call) {
    return call.force(1) instanceof Text second
        ? ofConstant(
            call, first -> Value.Truth.of(machine.terms.truth(first.equals(second.text()))))
        : Natives.unknown(machine, call, Phrases.UNKNOWN);
  }

  private Value ofConstant(NativeCall call, Function<String, Value> meaning) {
    return call.force(0) instanceof Text text
        ? meaning.apply(text.text())
        : Natives.unknown(machine, call, Phrases.UNKNOWN);
  }

  /** Applies a function to what is left of a string from the position in the second argument. */
  private Value atPosition(NativeCall call, Function<String, Value> meaning) {
    Term position = call.number(1);
    return call.force(0) instanceof Text text
            && Words.isInside(position, machine.terms.number(text.text().length() + 1L)).isTrue()
        ? meaning.apply(text.text().substring(position.value().intValue()))
        : Natives.unknown(machine, call, Phrases.UNKNOWN);
  }
}
