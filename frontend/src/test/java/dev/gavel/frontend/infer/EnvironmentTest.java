package dev.gavel.frontend.infer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Scheme;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Tests the scoping of variables and type variables. */
class EnvironmentTest {
  @Test
  void restoringUncoversWhatWasShadowedAndForgetsTheRest() {
    Environment environment = new Environment();
    Variable outer = new Variable(0, "x");
    Variable inner = new Variable(1, "x");
    environment.declare(outer, PreludeTypes.BOOL);
    Environment.Mark mark = environment.mark();
    environment.declare(inner, PreludeTypes.INTEGER);
    environment.declare(new Variable(2, "y"), PreludeTypes.BOOL);
    environment.declareTypes(Map.of("t", PreludeTypes.REAL));
    assertThat(environment.find("x"))
        .isEqualTo(new Environment.Local(inner, Scheme.monomorphic(PreludeTypes.INTEGER), null));

    environment.restore(mark);

    assertThat(environment.find("x"))
        .isEqualTo(new Environment.Local(outer, Scheme.monomorphic(PreludeTypes.BOOL), null));
    assertThat(environment.find("y")).isNull();
    assertThat(environment.types()).isEmpty();
  }
}
