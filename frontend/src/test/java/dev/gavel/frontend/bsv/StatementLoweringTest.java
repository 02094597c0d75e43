package dev.gavel.frontend.bsv;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.frontend.syntax.Outline;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How imperative statements become definitions and expressions. */
class StatementLoweringTest {
  @TempDir Path folder;

  private String body(String definition) throws IOException {
    return Outline.of(Sources.lastValue(folder, definition).body());
  }

  @Test
  void anAssignmentShadowsAndRepeatsTheType() throws IOException {
    assertThat(body("function T f(T x); x.a[1] = 2; return x; endfunction"))
        .isEqualTo("Let[Define[x T FieldUpdate[x a IndexUpdate[Select[x a] 1 2]]] x]");
  }

  @Test
  void branchesYieldWhatAnyOfThemAssigns() throws IOException {
    assertThat(body("function T f(T x, T y); if (c) x = 1; else y = 2; return x; endfunction"))
        .isEqualTo(
            "Let[Destructure[Tuple[x y] If[c Let[Define[x T 1] Tuple[x y]] Let[Define[y T 2] Tuple[x y]]]] x]");
  }

  @Test
  void aPatternVariableDoesNotCaptureACarriedOne() throws IOException {
    assertThat(
            body(
                "function T f(T x); if (m matches .x) begin end else x = 1; return x; endfunction"))
        .contains("If[Matches[m x'] Tuple[x Tuple[]]");
  }

  @Test
  void aLoopIsMonadicOnlyIfItActs() throws IOException {
    assertThat(body("Action a = action for (int i = 0; i < 2; i = i + 1) r <= i; endaction;"))
        .contains("(primLoopM ");
    assertThat(body("Action a = action let i = 0; while (i < 2) i = i + 1; endaction;"))
        .contains("(primLoop ");
  }

  @Test
  void anActionThatIsAFunctionsBodyMayAssignItsParameters() throws IOException {
    assertThat(body("function Action f(T x); action x = 1; g(x); endaction endfunction"))
        .isEqualTo("Do[ACTION Define[x T 1] Run[(g x)]]");
  }

  @Test
  void aWriteTakesTheWholeRightSide() throws IOException {
    assertThat(body("Action a = action r <= a <= b ? c : d; endaction;"))
        .isEqualTo("Do[ACTION Run[Write[r If[(<= a b) c d]]]]");
  }

  @Test
  void bothStylesOfInstantiationNameTheInstance() throws IOException {
    assertThat(body("module m(); I a <- mk(1); I b(); mk#(2) the_b(3, b); endmodule"))
        .contains(
            "Bind[a I (primNameInstance \"a\" (mk 1))]",
            "Bind[b I (primNameInstance \"the_b\" (mk 2 3))]");
  }

  @Test
  void nestedRulesInheritNameAndCondition() throws IOException {
    assertThat(body("Rules r = rules rule a (p); rule b (q); endrule endrule endrules;"))
        .isEqualTo("Rules[Rule[\"a_b\" p q Do[ACTION]]]");
  }
}
