package dev.gavel.frontend.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Relation;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The signatures of imported modules, shown on a table with two read ports. */
class ImportSignatureTest {
  private static final Shape.Packed FLAG = new Shape.Packed(PreludeTypes.BOOL, 1, List.of());
  private static final Shape TABLE =
      new Shape.Group(
          PreludeTypes.VOID,
          false,
          List.of(
              member("look", MethodSignature.Kind.VALUE),
              member("store", MethodSignature.Kind.ACTION)));
  private static final VerilogImport.Method LOOK =
      new VerilogImport.Method(
          "look", 2, List.of(port("KEY")), port("HIT"), null, null, null, null, Span.NONE);
  private static final VerilogImport.Method STORE =
      new VerilogImport.Method(
          "store",
          1,
          List.of(port("NEW")),
          null,
          port("WE", "inhigh"),
          null,
          null,
          null,
          Span.NONE);

  private static Shape member(String name, MethodSignature.Kind kind) {
    return new Shape.Method(
        new Shape.Place(name, name, name, Span.NONE),
        kind,
        List.of(FLAG),
        kind == MethodSignature.Kind.VALUE ? FLAG : null,
        new Shape.MethodPorts(List.of("unused"), name, null, null),
        true);
  }

  private static VerilogImport.Port port(String name, String... properties) {
    return new VerilogImport.Port(name, List.of(properties));
  }

  private static VerilogImport.Schedule schedule(
      String left, VerilogImport.Relation relation, String right) {
    return new VerilogImport.Schedule(List.of(left), relation, List.of(right), Span.NONE);
  }

  private static ModuleSignature signature(
      List<VerilogImport.Method> methods, VerilogImport.Schedule... schedules) {
    VerilogImport<String> imported =
        new VerilogImport<>(
            "Table",
            List.of(),
            List.of(),
            List.of(),
            null,
            null,
            methods,
            List.of(),
            List.of(),
            List.of(schedules),
            List.of(),
            Span.NONE);
    return ImportSignature.of(imported, TABLE, List.of(), List.of(), List.of());
  }

  @Test
  void pairsLeftOutReadBeforeTheyWrite() {
    ModuleSignature table = signature(List.of(STORE, LOOK));
    assertThat(table.conflicts().relation("look", "look")).isEqualTo(Relation.CONFLICT_FREE);
    assertThat(table.conflicts().relation("look", "store")).isEqualTo(Relation.BEFORE);
    assertThat(table.conflicts().relation("store", "store")).isEqualTo(Relation.CONFLICT);
  }

  @Test
  void statedRelationsKeepTheirDirection() {
    ModuleSignature table =
        signature(
            List.of(LOOK, STORE),
            schedule("store", VerilogImport.Relation.SBR, "look"),
            schedule("store", VerilogImport.Relation.SB, "store"));
    assertThat(table.conflicts().relation("look", "store")).isEqualTo(Relation.AFTER_RESTRICTED);
    assertThat(table.conflicts().relation("store", "store")).isEqualTo(Relation.EITHER);
  }

  @Test
  void eachCopyHasAPathFromItsArgumentToItsResult() {
    assertThat(signature(List.of(LOOK, STORE)).paths())
        .containsExactly(
            new ModuleSignature.Path("KEY_1", "HIT_1"), new ModuleSignature.Path("KEY_2", "HIT_2"));
  }

  @Test
  void anEnableThatIsAlwaysHighIsNoPort() {
    assertThat(signature(List.of(LOOK, STORE)).method("store").isAlwaysEnabled()).isTrue();
  }

  @Test
  void everyMethodMustBeDescribed() {
    assertThatThrownBy(() -> signature(List.of(LOOK))).hasMessageContaining("`store`");
  }
}
