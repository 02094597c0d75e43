package dev.gavel.verify.parameters;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.RoutineItemContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** A place in a module: the names there, and what holds whenever elaboration gets there. */
final class Scope {
  final Proof proof;
  final VerilogFile file;
  final Term path;
  private final @Nullable Scope outer;

  /** Whether the text is read only for its types and values. */
  private final boolean muted;

  private final Map<String, Binding> names = new LinkedHashMap<>();
  private final Map<String, Routine> routines = new HashMap<>();

  /** A function or task, and the scope of its declaration. */
  record Routine(RoutineItemContext text, Scope scope) {}

  private Scope(Proof proof, VerilogFile file, Term path, @Nullable Scope outer, boolean muted) {
    this.proof = proof;
    this.file = file;
    this.path = path;
    this.outer = outer;
    this.muted = muted;
  }

  /** The top of a module. */
  static Scope root(Proof proof, VerilogFile file, Term path, boolean muted) {
    return new Scope(proof, file, path, null, muted);
  }

  Terms terms() {
    return path.terms();
  }

  Scope inner() {
    return new Scope(proof, file, path, this, muted);
  }

  Scope under(Term condition) {
    return new Scope(proof, file, path.and(condition), this, muted);
  }

  /** Its terms hold on every path, so that they can be used anywhere. */
  Scope muted() {
    return new Scope(proof, file, terms().truth(true), this, true);
  }

  boolean isMuted() {
    return muted;
  }

  void bind(String name, Binding binding) {
    names.put(name, binding);
  }

  void bind(RoutineItemContext routine) {
    routines.put(VerilogFile.name(routine.name), new Routine(routine, this));
  }

  @Nullable Binding own(String name) {
    return names.get(name);
  }

  Map<String, Binding> ownBindings() {
    return new LinkedHashMap<>(names);
  }

  @Nullable Binding find(String name) {
    Binding binding = names.get(name);
    return binding == null && outer != null ? outer.find(name) : binding;
  }

  @Nullable Routine findRoutine(String name) {
    Routine routine = routines.get(name);
    return routine == null && outer != null ? outer.findRoutine(name) : routine;
  }

  /** Asks that the goal hold here. If it does not, lint should find {@code trap} at the node. */
  void require(Term goal, VerilogTrap trap, ParserRuleContext node, String claim) {
    require(new Obligation(path.and(goal.not()), trap.code(), file.span(node), claim, null));
  }

  void require(Obligation obligation) {
    if (!muted && !path.isFalse()) {
      proof.obligations.add(obligation);
    }
  }

  /** Notes a part that the proof does not follow, which is harmless only if it is never reached. */
  void skip(ParserRuleContext node) {
    require(new Obligation(path, Obligation.ANY, file.span(node), quote(node) + " is sound", null));
  }

  /** Orders the ends of a range, without a choice if they always lie the same way. */
  Dimension dimension(Term left, Term right) {
    if (proof.isKnown(path, left.atLeast(right))) {
      return new Dimension(left, right, right, left);
    }
    return proof.isKnown(path, left.atMost(right))
        ? new Dimension(left, right, left, right)
        : new Dimension(left, right, left.min(right), left.max(right));
  }

  static String quote(ParserRuleContext node) {
    return "`" + VerilogFile.text(node) + "`";
  }
}
