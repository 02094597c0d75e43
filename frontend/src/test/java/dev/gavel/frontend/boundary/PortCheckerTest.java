package dev.gavel.frontend.boundary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.source.Span;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The checks on a synthesized module's port names. */
class PortCheckerTest {
  private static MethodSignature action(String name, String enable) {
    return new MethodSignature(
        name, MethodSignature.Kind.ACTION, List.of(), null, enable, null, 1, null, null);
  }

  private static List<String> faults(String argument, MethodSignature... methods) {
    ModuleSignature signature =
        new ModuleSignature(
            "mkUnit",
            ModuleSignature.Origin.SYNTHESIZED,
            List.of(),
            List.of(new ModuleSignature.Input(new Port(argument, 4), null, null)),
            List.of(new ModuleSignature.ClockPort("default_clock", false, "CLK", null)),
            List.of(),
            List.of(methods),
            ConflictTable.EMPTY,
            List.of(),
            Set.of(),
            List.of(),
            List.of(),
            Set.of());
    Diagnostics diagnostics = new Diagnostics();
    PortChecker.check(signature, name -> Span.NONE, diagnostics);
    return diagnostics.all().stream().map(Diagnostic::code).toList();
  }

  @Test
  void distinctNamesPass() {
    assertThat(faults("id", action("go", "EN_go"), action("halt", "stop$now"))).isEmpty();
  }

  @Test
  void theFaultOfAClashDependsOnWhoClashes() {
    assertThat(faults("id", action("go", "x"), action("halt", "x"))).containsExactly("G0055");
    assertThat(faults("id", action("go", "id"))).containsExactly("G0107");
    assertThat(faults("CLK")).containsExactly("P0183");
  }

  @Test
  void namesMustBeLegalInVerilog() {
    assertThat(faults("id", action("go", "wire"))).containsExactly("G0105");
    assertThat(faults("id", action("go", "2nd"), action("halt", "a-b")))
        .containsExactly("G0106", "G0106");
  }
}
