package dev.gavel.frontend.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.NumericClass;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Unification, its undoing, and what it leaves to the solver. */
class UnifierTest {
  private final Unifier unifier = new Unifier();
  private final List<Predicate> deferred = new ArrayList<>();

  @Test
  void aFailureSolvesNothing() {
    Type.Meta meta = unifier.fresh(Kind.Base.VALUE);
    Type twice = Types.function(meta, meta);
    assertThat(
            unifier.unify(twice, Types.function(PreludeTypes.BOOL, PreludeTypes.INTEGER), deferred))
        .isFalse();
    assertThat(meta.solution()).isNull();
  }

  @Test
  void aTypeCannotContainItself() {
    Type.Meta meta = unifier.fresh(Kind.Base.VALUE);
    assertThat(unifier.unify(meta, PreludeTypes.actionValue(meta), deferred)).isFalse();
  }

  @Test
  void kindsMustAgree() {
    Type.Meta monad = unifier.fresh(PreludeTypes.ACTION_VALUE.kind());
    Type computation = Types.apply(monad, unifier.fresh(Kind.Base.VALUE));
    assertThat(unifier.canUnify(computation, PreludeTypes.bit(Types.number(8)))).isFalse();
    assertThat(unifier.canUnify(computation, PreludeTypes.ACTION)).isTrue();
  }

  @Test
  void arithmeticIsDeferredRatherThanMatchedByShape() {
    Type.Meta meta = unifier.fresh(Kind.Base.NUMERIC);
    Type left = TypeFunction.ADD.apply(meta, Types.number(1));
    Type right =
        TypeFunction.ADD.apply(Types.number(2), unifier.freshVariable("n", Kind.Base.NUMERIC));
    assertThat(unifier.unify(PreludeTypes.bit(left), PreludeTypes.bit(right), deferred)).isTrue();
    assertThat(deferred).containsExactly(NumericClass.EQUAL.of(left, right));
    assertThat(meta.solution()).isNull();
  }

  @Test
  void anInnerVariableCannotEscape() {
    Type.Meta outer = unifier.fresh(Kind.Base.VALUE);
    unifier.enterLevel();
    Type.Meta inner = unifier.fresh(Kind.Base.VALUE);
    Type.Var rigid = unifier.freshVariable("t", Kind.Base.VALUE);
    assertThat(unifier.canUnify(inner, rigid)).isTrue();
    assertThat(unifier.unify(outer, PreludeTypes.actionValue(inner), deferred)).isTrue();
    assertThat(unifier.canUnify(inner, rigid)).isFalse();
  }
}
