package dev.gavel.verify.refine;

import dev.gavel.ir.expr.Op;
import dev.gavel.verify.interpret.Outcome;
import dev.gavel.verify.interpret.ValuePrinter;
import dev.gavel.verify.refine.Report.Evidence;
import dev.gavel.verify.refine.Report.Holding;
import dev.gavel.verify.refine.Report.Row;
import dev.gavel.verify.refine.machine.Cell;
import dev.gavel.verify.refine.machine.Finding;
import dev.gavel.verify.refine.machine.Label;
import dev.gavel.verify.refine.machine.LimitReached;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.Trace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what an engine found about two machines into a {@link Report}. */
record Findings(Claim claim, Machine impl, Machine spec) {
  private static final int MOST_ANSWERS = 6;

  /** A run that the interpreter does not reproduce gives no verdict. */
  Report report(Finding finding) {
    try {
      return describe(finding);
    } catch (LimitReached notReproduced) {
      return describe(new Finding.Undecided(notReproduced.why(), 0));
    }
  }

  private Report describe(Finding finding) {
    String left = "`" + claim.impl() + "`";
    String right = "`" + claim.spec() + "`";
    if (finding instanceof Finding.Proved proved) {
      return report(Verdict.PROVED, 0, left + " refines " + right + ", " + proved.how(), null);
    } else if (finding instanceof Finding.Bounded bounded) {
      String summary =
          right + " explains every run of " + left + " of up to " + steps(bounded.depth());
      return report(Verdict.BOUNDED, bounded.depth(), summary, null);
    } else if (finding instanceof Finding.Refuted refuted) {
      int length = refuted.trace().firings().size();
      String summary = "in " + steps(length) + ", " + left + " does what " + right + " cannot";
      Evidence evidence = evidence(refuted.trace(), refuted.spec(), refuted.allowed());
      return report(Verdict.REFUTED, length - 1, summary, evidence);
    } else if (finding instanceof Finding.Stuck stuck) {
      String summary =
          "every run of "
              + left
              + " is one of "
              + right
              + ", but that must choose too early to follow it step by step";
      Evidence evidence = evidence(stuck.trace(), stuck.spec(), stuck.allowed());
      return report(Verdict.NO_SIMULATION, 0, summary, evidence);
    } else if (finding instanceof Finding.NotInductive failure) {
      Trace.Firing firing = failure.firing();
      String summary =
          firing == null
              ? "the relation does not hold after reset"
              : firing.move() + " does not keep the relation";
      return report(Verdict.UNKNOWN, 0, summary, evidence(failure));
    }
    Finding.Undecided undecided = (Finding.Undecided) finding;
    return report(Verdict.UNKNOWN, undecided.depth(), undecided.why(), null);
  }

  private Report report(Verdict verdict, int depth, String summary, @Nullable Evidence evidence) {
    return new Report(claim, verdict, depth, summary, evidence, List.of());
  }

  static String steps(int count) {
    return count + (count == 1 ? " step" : " steps");
  }

  private Evidence evidence(Trace trace, Map<Cell, BigInteger> specState, List<Label> allowed) {
    Replay replay = new Replay(impl, trace.start());
    List<Row> rows = new ArrayList<>();
    trace.firings().forEach(firing -> rows.add(replay.fire(firing)));
    Map<Cell, BigInteger> unreset = new LinkedHashMap<>(trace.start());
    unreset.entrySet().removeIf(cell -> cell.getValue().signum() == 0 || isGiven(cell.getKey()));
    return new Evidence(
        true,
        holdings(impl, unreset),
        rows,
        holdings(spec, specState),
        answers(trace.last(), specState, allowed));
  }

  /** Whether the source or a file says what a cell of the implementation starts with. */
  private boolean isGiven(Cell cell) {
    int place = impl.place(cell.name());
    return cell.address() == null
        ? impl.registers().get(place).initial().op() != Op.DONT_CARE
        : impl.memories().get(place).contents().containsKey(cell.address());
  }

  private List<String> answers(
      Trace.Firing last, Map<Cell, BigInteger> specState, List<Label> allowed) {
    Move move = last.move().isRule() ? last.move() : spec.method(last.move().name());
    List<String> answers = new ArrayList<>();
    for (Label label : allowed.subList(0, Math.min(allowed.size(), MOST_ANSWERS))) {
      answers.add(ReportText.deed(Replay.row(move, label, List.of())));
    }
    if (allowed.size() > MOST_ANSWERS) {
      answers.add("or one of several others");
    } else if (allowed.isEmpty() && move.isRule()) {
      answers.add("nothing, as no rule can print or end the run");
    } else if (allowed.isEmpty()) {
      Outcome.Obstacle obstacle =
          new Replay(spec, specState).unready(move, last.label().arguments());
      answers.add(
          "nothing, as `%s` (%s) is not ready%s"
              .formatted(
                  move.name(),
                  ReportText.place(move.step().span()),
                  obstacle == null ? "" : ": " + obstacle.reason()));
    }
    return answers;
  }

  private Evidence evidence(Finding.NotInductive failure) {
    Trace.Firing firing = failure.firing();
    return new Evidence(
        false,
        holdings(impl, failure.impl()),
        firing == null ? List.of() : List.of(new Replay(impl, failure.impl()).fire(firing)),
        holdings(spec, failure.spec()),
        failure.reasons());
  }

  private static List<Holding> holdings(Machine machine, Map<Cell, BigInteger> cells) {
    List<Holding> holdings = new ArrayList<>();
    cells.forEach(
        (cell, value) ->
            holdings.add(
                new Holding(cell.toString(), ValuePrinter.print(machine.typeOf(cell), value))));
    return holdings;
  }
}
