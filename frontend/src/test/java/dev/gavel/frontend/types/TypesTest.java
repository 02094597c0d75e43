package dev.gavel.frontend.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Folding, substitution and printing of types. */
class TypesTest {
  private static final Type.Var A = new Type.Var("a", 0, Kind.Base.VALUE);
  private static final Type.Var B = new Type.Var("b", 0, Kind.Base.VALUE);
  private static final Type.Var N = new Type.Var("n", 0, Kind.Base.NUMERIC);

  @Test
  void substitutionFoldsArithmetic() {
    Type width = TypeFunction.LOG.apply(TypeFunction.ADD.apply(N, Types.number(1)));
    assertThat(Types.substitute(PreludeTypes.bit(width), Map.of(N, Types.number(8))))
        .hasToString("Bit#(4)");
  }

  @Test
  void divisionAndLogarithmRoundUp() {
    assertThat(TypeFunction.DIV.apply(Types.number(9), Types.number(4))).isEqualTo(Types.number(3));
    assertThat(TypeFunction.LOG.apply(Types.number(5))).isEqualTo(Types.number(3));
    assertThat(TypeFunction.LOG.apply(Types.number(1))).isEqualTo(Types.number(0));
  }

  @Test
  void aFunctionWithNoValueStaysAsWritten() {
    assertThat(TypeFunction.SUB.apply(Types.number(1), Types.number(2))).hasToString("TSub#(1, 2)");
    assertThat(TypeFunction.DIV.apply(Types.number(1), Types.number(0))).hasToString("TDiv#(1, 0)");
  }

  @Test
  void stringFunctionsFold() {
    Type digits = TypeFunction.NUMBER_TO_STRING.apply(Types.number(12));
    assertThat(TypeFunction.STRING_CONCAT.apply(new Type.Str("port"), digits))
        .isEqualTo(new Type.Str("port12"));
  }

  @Test
  void printsTuplesFunctionsAndActionsAsWritten() {
    Type tuple = Types.tuple(List.of(A, B, PreludeTypes.BOOL));
    assertThat(Types.function(List.of(tuple, A), PreludeTypes.ACTION))
        .hasToString("function Action f(Tuple3#(a, b, Bool), a)");
  }

  @Test
  void quantifiesTheTypeBeforeTheProvisos() {
    Scheme scheme =
        Scheme.quantify(
            List.of(Predicate.of(Predicate.BITS, A, N)), Types.function(B, A), List.of());
    assertThat(scheme.variables()).containsExactly(B, A, N);
  }

  @Test
  void substitutionIntoASchemeDoesNotCapture() {
    Scheme method = new Scheme(List.of(B), List.of(), Types.function(A, B));
    Scheme result = method.substitute(Map.of(A, B)).instantiate(List.of(PreludeTypes.BOOL));
    assertThat(result.type()).isEqualTo(Types.function(B, PreludeTypes.BOOL));
  }
}
