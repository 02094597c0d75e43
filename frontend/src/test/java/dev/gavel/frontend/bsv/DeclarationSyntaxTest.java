package dev.gavel.frontend.bsv;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Outline;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Type, class and import declarations. */
class DeclarationSyntaxTest {
  @TempDir Path folder;

  private String declarations(String source) throws IOException {
    return Outline.of(Sources.read(folder, source).declarations());
  }

  @Test
  void enumLabelsCountOnFromTheLastEncoding() throws IOException {
    assertThat(declarations("typedef enum {A[2], B[3:2] = 8, C} E;"))
        .isEqualTo(
            "Union[E Variant[A0 0] Variant[A1 1] Variant[B3 8] Variant[B2 9] Variant[C 10] true]");
  }

  @Test
  void anInnerStructTakesOnlyTheParametersItMentions() throws IOException {
    assertThat(
            declarations(
                "typedef union tagged { struct { b f; } S; a T; } U#(type a, type b) deriving (Eq);"))
        .startsWith("Struct[U$S TypeParameter[b INFERRED] Field[f b] Eq true]")
        .contains("Variant[S (U$S b) 0]");
  }

  @Test
  void aClassTellsPrototypesFromDefaults() throws IOException {
    String source =
        """
        typeclass C#(type t);
          function t plain(t x);
          function t given(t x);
            function t inner(t y); return y; endfunction
            return inner(x);
          endfunction
          module mk(t);
          function t brief(t x) = x;
        endtypeclass
        """;
    Declaration.Typeclass typeclass =
        (Declaration.Typeclass) Sources.read(folder, source).declarations().get(0);
    assertThat(typeclass.members())
        .extracting(member -> member.name().text())
        .containsExactly("plain", "given", "mk", "brief");
    assertThat(typeclass.defaults())
        .extracting(member -> member.name().text())
        .containsExactly("given", "brief");
  }

  @Test
  void aModuleIsPolymorphicInItsMonadUnlessItNamesOne() throws IOException {
    Binding general = Sources.lastValue(folder, "module mk#(A a)(B b, I i); endmodule");
    assertThat(Outline.of(general.signature())).isEqualTo("Function[A Function[B (_m__ I)]]");
    assertThat(Outline.of(general.provisos())).isEqualTo("Proviso[IsModule _m__ _c__]");
    Binding fixed = Sources.lastValue(folder, "module [M#(x)] mk(); endmodule");
    assertThat(Outline.of(fixed.signature())).isEqualTo("(M x Empty)");
    assertThat(fixed.provisos()).isEmpty();
  }

  @Test
  void anImportFillsInItsDefaultClock() throws IOException {
    String source =
        """
        import "BVI" V = module mk(I);
          interface S sub;
            method put(D) enable((* inhigh *) EN);
          endinterface
          method Q get[2]() clocked_by(no_clock);
          default_clock clk(CK, (* unused *) G);
          no_reset;
          schedule sub_put C sub.put;
        endmodule
        """;
    assertThat(declarations(source))
        .contains(
            "InputClock[clk CK true]",
            "Method[sub.put 1 Port[D] Port[EN inhigh] clk]",
            "Method[get 2 Port[Q]]");
  }

  @Test
  void theDefaultResetHasAPortOnlyIfItIsImplied() throws IOException {
    assertThat(declarations("import \"BVI\" module mk(); endmodule"))
        .contains("default_reset RST ");
    assertThat(declarations("import \"BVI\" module mk(); default_reset r = k; endmodule"))
        .contains("InputReset[r _ default_clock k]");
  }

  @Test
  void aFlagSetToZeroIsDropped() throws IOException {
    Binding module =
        Sources.lastValue(
            folder, "(* synthesize = 0, doc = \"a\" + \"b\" *) module mk(); endmodule");
    assertThat(Outline.of(module.attributes())).isEqualTo("Attribute[doc ab]");
  }
}
