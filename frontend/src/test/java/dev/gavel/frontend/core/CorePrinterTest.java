package dev.gavel.frontend.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tests the text of {@code --dump=core}. */
class CorePrinterTest {
  private static final Variable X = new Variable(0, "x");

  @Test
  void bracketsAFunctionThatIsCalledAndEscapesStrings() {
    Core identity = new Core.Lambda(List.of(X), new Core.Local(X));
    Core call = new Core.Apply(identity, List.of(new Core.StringLiteral("a\"\n")), Span.NONE);

    assertThat(CorePrinter.print(call)).isEqualTo("(\\x'0 -> x'0)(\"a\\\"\\n\")");
  }

  @Test
  void givesEachBindingAndArmItsOwnLine() {
    Core empty =
        new Core.TypeApply(
            new Core.Global(new QualifiedName("Queue", "empty"), Span.NONE),
            List.of(PreludeTypes.BOOL));
    Pattern valid = new Pattern.Constructor(PreludeTypes.VOID, 1, "Valid", new Pattern.Wildcard());
    Arm matched = new Arm(List.of(new Guard.Matches(new Core.Local(X), valid)), new Core.Local(X));
    Arm otherwise = new Arm(List.of(), new Core.Undefined(PreludeTypes.BOOL, Span.NONE));
    Core match = new Core.Match(List.of(matched, otherwise), PreludeTypes.BOOL, Span.NONE);

    assertThat(CorePrinter.print(new Core.Let(List.of(new Binding(X, empty, Span.NONE)), match)))
        .isEqualTo(
            """
            let
              x'0 = Queue::empty<Bool>
            in match
              x'0 matches Valid(_) => x'0
              otherwise => ?<Bool>""");
  }
}
