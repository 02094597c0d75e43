package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What each variable stands for, and what is known of it. */
public final class Facts {
  /** Who decides a variable. */
  public enum Role {
    /** A numeric type of the definition. */
    SIZE,
    /** A number in one of its arguments. */
    ARGUMENT,
    /** Something that its caller's code computes. */
    SUPPLIED,
    /** A run-time choice between Integers. */
    CHOICE,
    INTERNAL
  }

  private final List<Term> provisos = new ArrayList<>();
  private final Map<Term, Term> definitions = new HashMap<>();
  private final Map<Term, Role> roles = new LinkedHashMap<>();

  /**
   * A value of no bits is a constant, whatever it is computed from. This flag is true; it marks the
   * conditions that come of that, so that they can be told from those of real constants.
   */
  final Term emptyIsConstant;

  private final UnaryOperator<Term> plain;
  private final UnaryOperator<Term> ignoringEmpty;

  /** Unless {@code followsEmpty}, no value is taken to be empty. */
  Facts(Terms terms, boolean followsEmpty) {
    Term flag = terms.flag("True");
    this.emptyIsConstant = followsEmpty ? define(flag, flag) : terms.truth(false);
    this.plain = terms.substitution(Map.of(flag, terms.truth(true)));
    this.ignoringEmpty = terms.substitution(Map.of(flag, terms.truth(false)));
  }

  /** Returns an equivalent term, without the mark on values of no bits. */
  public Term plain(Term term) {
    return plain.apply(term);
  }

  /** Returns what a term would be if values of no bits were signals like any other. */
  public Term ignoringEmpty(Term term) {
    return ignoringEmpty.apply(term);
  }

  /** What the provisos say. */
  public List<Term> provisos() {
    return provisos;
  }

  public @Nullable Term about(Term variable) {
    return definitions.get(variable);
  }

  public Role role(Term variable) {
    return roles.getOrDefault(variable, Role.INTERNAL);
  }

  /** Returns the variables that have a role, oldest first. */
  public List<Term> having(Role role) {
    return roles.keySet().stream().filter(variable -> roles.get(variable) == role).toList();
  }

  void assume(Term proviso) {
    provisos.addAll(proviso.conjuncts());
  }

  Term define(Term variable, Term fact) {
    definitions.merge(variable, fact, Term::and);
    return variable;
  }

  Term cast(Term variable, Role role) {
    if (role != Role.INTERNAL) {
      roles.put(variable, role);
    }
    return variable;
  }
}
