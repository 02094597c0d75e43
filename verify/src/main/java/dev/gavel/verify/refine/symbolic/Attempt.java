package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Model;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.refine.machine.Label;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.Print;
import dev.gavel.verify.refine.machine.Trace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a move does from a state, if it is {@code enabled} there. */
record Attempt(
    Move move,
    List<BitVecExpr> arguments,
    List<BitVecExpr> choices,
    BoolExpr enabled,
    State next,
    @Nullable BitVecExpr result,
    List<Output> outputs,
    List<Encoder.Read> reads) {

  /** With any arguments and any choices. */
  static Attempt free(Move move, State state, Smt smt) {
    Chooser any = new Chooser.Free(smt);
    return of(move, state, any.choose(move.arguments()), any.choose(move.choices()), smt);
  }

  static Attempt of(
      Move move, State state, List<BitVecExpr> arguments, List<BitVecExpr> choices, Smt smt) {
    smt.budget.checkTime();
    Encoder encoder =
        new Encoder(state, smt).with(move.arguments(), arguments).with(move.choices(), choices);
    List<BitVecExpr> registers = new ArrayList<>(state.registers());
    for (Move.Update update : move.updates()) {
      registers.set(update.register(), encoder.bits(update.value()));
    }
    List<Words> memories = new ArrayList<>(state.memories());
    for (Move.Store store : move.stores()) {
      Words before = memories.get(store.memory());
      Words after = before.write(encoder.bits(store.address()), encoder.bits(store.data()), smt);
      memories.set(store.memory(), Words.choose(encoder.bool(store.enable()), after, before, smt));
    }
    List<Output> outputs = new ArrayList<>();
    for (Print print : move.prints()) {
      BitVecExpr value = print instanceof Print.Field field ? encoder.bits(field.value()) : null;
      outputs.add(new Output(print, encoder.bool(print.condition()), value));
    }
    return new Attempt(
        move,
        arguments,
        choices,
        encoder.bool(move.enabled()),
        new State(state.machine(), registers, memories),
        move.result() == null ? null : encoder.bits(move.result()),
        outputs,
        encoder.reads());
  }

  BoolExpr printsNothing(Smt smt) {
    return smt.not(smt.anyOf(outputs.stream().map(Output::happens).toList()));
  }

  BoolExpr ends(Smt smt) {
    return smt.anyOf(
        outputs.stream()
            .filter(output -> output.print() instanceof Print.Ending)
            .map(Output::happens)
            .toList());
  }

  /** A condition under which the other has the same result, and prints the same. */
  BoolExpr showsSameAs(Attempt other, Smt smt) {
    BoolExpr printsSame = SameOutput.of(outputs, other.outputs, smt);
    return result == null || other.result == null
        ? printsSame
        : smt.and(printsSame, smt.z3.mkEq(result, other.result));
  }

  Label label(Model model) {
    BigInteger returned = result == null ? null : Smt.valueOf(result, model);
    Label label = Label.of(move, Smt.valuesOf(arguments, model), returned);
    for (Output output : outputs) {
      if (Smt.holds(output.happens(), model)) {
        label =
            label.with(
                output.print(),
                field -> Smt.valueOf(Objects.requireNonNull(output.value()), model));
      }
    }
    return label;
  }

  /** A condition under which the result and the prints are as they are in the model. */
  BoolExpr showsAsIn(Model model, Smt smt) {
    List<BoolExpr> all = new ArrayList<>();
    if (result != null) {
      all.add(smt.is(result, Smt.valueOf(result, model)));
    }
    for (Output output : outputs) {
      if (Smt.holds(output.happens(), model)) {
        all.add(output.happens());
        if (output.value() != null) {
          all.add(smt.is(output.value(), Smt.valueOf(output.value(), model)));
        }
      } else {
        all.add(smt.not(output.happens()));
      }
    }
    return smt.allOf(all);
  }

  Trace.Firing firing(Model model) {
    Map<Expr, BigInteger> chosen = new LinkedHashMap<>();
    for (int i = 0; i < choices.size(); i++) {
      chosen.put(move.choices().get(i), Smt.valueOf(choices.get(i), model));
    }
    return new Trace.Firing(move, chosen, label(model));
  }
}
