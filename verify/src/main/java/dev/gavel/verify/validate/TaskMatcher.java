package dev.gavel.verify.validate;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ValidationFault;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.interpret.Outcome;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.simulate.Bits;
import dev.gavel.verify.simulate.ModuleInstance;
import dev.gavel.verify.tasks.Datum;
import dev.gavel.verify.tasks.Host;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The interpreter's host during a replay. It performs nothing: it gives each task the result that
 * the Verilog's got, and then compares the two sides' tasks, module by module and in order.
 */
final class TaskMatcher implements Host {
  private final Host outside;
  private final Transcript transcript;
  private final ModuleView top;
  private final List<Transcript.Entry> unanswered = new ArrayList<>();
  private final List<Call> calls = new ArrayList<>();

  /** One argument of the Verilog's call with this number in the cycle. */
  private record Argument(int call, int position) {}

  TaskMatcher(Host outside, Transcript transcript, ModuleView top) {
    this.outside = outside;
    this.transcript = transcript;
    this.top = top;
  }

  void beginReplay() {
    calls.clear();
    unanswered.clear();
    unanswered.addAll(transcript.entries());
  }

  @Override
  public BigInteger run(Call call, StringBuilder printed) {
    if (TaskCalls.readsTime(call)) {
      return outside.run(call, printed);
    }
    // A firing lists the tasks that print, with their sites, so each prints its number.
    printed.append(calls.size());
    calls.add(call);
    Transcript.Entry entry = take(unanswered, call, other -> TaskCalls.agree(call, other));
    entry =
        entry != null ? entry : take(unanswered, call, other -> other.task().equals(call.task()));
    return entry == null ? BigInteger.ZERO : entry.result();
  }

  /** Removes the first of the entries that the same module made and that fits. */
  private Transcript.@Nullable Entry take(
      List<Transcript.Entry> entries, Call call, Predicate<Call> fits) {
    ModuleInstance caller = top.below(call.path()).instance();
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).caller().equals(caller) && fits.test(entries.get(i).call())) {
        return entries.remove(i);
      }
    }
    return null;
  }

  /**
   * Adds the arguments of the replay's tasks to {@code seen}. Returns the first call that only one
   * side makes, if there is one.
   *
   * @param looseEndings the tasks that have ended the replay, if it may have reached them sooner or
   *     later than their modules' own order does
   */
  @Nullable CompileError compare(
      List<Outcome.Printed> made,
      List<Step.Task> looseEndings,
      String when,
      List<Observation> seen) {
    List<Transcript.Entry> unmatched = new ArrayList<>(transcript.entries());
    List<Outcome.Printed> inOrder = new ArrayList<>(made);
    inOrder.sort(Comparator.comparing(printed -> printed.task().rank(), Step.Call::compareRanks));
    inOrder.removeIf(printed -> looseEndings.stream().anyMatch(end -> mutes(end, printed.task())));
    List<ModuleInstance> cutShort =
        looseEndings.stream().map(end -> top.below(end.path()).instance()).toList();
    for (Outcome.Printed printed : inOrder) {
      Call rules = calls.get(Integer.parseInt(printed.text()));
      boolean maySkip = cutShort.contains(top.below(rules.path()).instance());
      Transcript.Entry entry =
          maySkip ? take(unmatched, rules, other -> TaskCalls.agree(rules, other)) : null;
      entry = entry != null ? entry : take(unmatched, rules, other -> true);
      if (entry == null) {
        return missing(rules, when);
      } else if (TaskCalls.haveOneShape(rules, entry.call())) {
        observe(rules, entry, when, seen);
      } else if (!TaskCalls.agree(rules, entry.call())) {
        return differ(rules, entry.call(), when);
      }
    }
    unmatched.removeIf(entry -> cutShort.contains(entry.caller()));
    if (unmatched.isEmpty()) {
      return null;
    }
    Transcript.Entry extra = unmatched.get(0);
    return differ(
        top.sourceOf(extra.caller()),
        when,
        "the Verilog " + TaskCalls.describe(extra.call(), "s"),
        "the rules do not");
  }

  private static boolean mutes(Step.Task ending, Step.Task task) {
    return ending.path().equals(task.path())
        && Step.Call.compareRanks(ending.rank(), task.rank()) < 0;
  }

  private CompileError missing(Call rules, String when) {
    CompileError error =
        differ(
            rules.span(),
            when,
            "the rules " + TaskCalls.describe(rules, ""),
            "the Verilog does not");
    long runs =
        calls.stream()
            .filter(call -> call.span().equals(rules.span()) && call.path().equals(rules.path()))
            .count();
    return runs > 1 && !rules.path().isEmpty()
        ? error.withNote(
            "a synthesized module's method runs once in a cycle, however many rules call it")
        : error;
  }

  private static void observe(
      Call rules, Transcript.Entry entry, String when, List<Observation> seen) {
    for (int i = 0; i < rules.arguments().size(); i++) {
      Datum.Bits verilog = entry.call().arguments().get(i).bits();
      seen.add(
          new Observation(
              new Argument(entry.number(), i),
              new Bits(verilog.width(), verilog.value(), verilog.unknown()),
              rules.arguments().get(i).bits().value(),
              () -> differ(rules, entry.call(), when)));
    }
  }

  private static CompileError differ(Call rules, Call verilog, String when) {
    return differ(
        rules.span(),
        when,
        "the Verilog " + TaskCalls.describe(verilog, "s"),
        "the rules " + TaskCalls.describe(rules, ""));
  }

  static CompileError differ(Span span, String when, String one, String other) {
    return ValidationFault.OUTPUT_DIFFERS.error(span, when, one, other);
  }

  @Override
  public Map<BigInteger, BigInteger> load(Primitive.Memory memory, Span span) {
    return outside.load(memory, span);
  }
}
