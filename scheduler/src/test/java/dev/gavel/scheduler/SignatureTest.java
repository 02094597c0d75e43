package dev.gavel.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Relation;
import org.junit.jupiter.api.Test;

class SignatureTest {
  private final TestModule m = new TestModule();

  @Test
  void methodsInheritTheRelationsOfTheirCalls() {
    m.registers("x", "y");
    m.action("clear", m.always, m.write("x", m.number(0)));
    m.action("set", m.always, m.write("x", m.number(1)));
    m.action("count", m.always, m.increment("x"));
    m.value("get", m.read("x"));
    m.value("other", m.read("y"));
    ConflictTable table = m.schedule().signature().conflicts();
    assertThat(table.relation("get", "set")).isEqualTo(Relation.BEFORE);
    assertThat(table.relation("clear", "set")).isEqualTo(Relation.BEFORE_RESTRICTED);
    assertThat(table.relation("set", "set")).isEqualTo(Relation.EITHER_RESTRICTED);
    assertThat(table.relation("count", "count")).isEqualTo(Relation.CONFLICT);
    assertThat(table.relation("other", "set")).isEqualTo(Relation.CONFLICT_FREE);
  }

  @Test
  void aRuleBetweenTwoMethodsKeepsThemOutOfOneAction() {
    m.registers("x", "y");
    m.action("set", m.always, m.write("x", m.number(1)));
    m.value("get", m.read("y"));
    m.rule("copy", m.always, m.write("y", m.read("x")));
    ConflictTable table = m.schedule().signature().conflicts();
    assertThat(table.relation("get", "set")).isEqualTo(Relation.BEFORE_RESTRICTED);
    assertThat(table.ruleBetween()).containsExactly(new ConflictTable.Pair("get", "set"));
  }

  @Test
  void aPathLeadsThroughTheRuleThatAMethodBlocks() {
    m.registers("x");
    m.wire("w");
    m.action("take", m.always, m.increment("x"));
    m.value("busy", m.isSet("w"));
    m.rule("work", m.always, m.increment("x"), m.write("w", m.number(0)));
    assertThat(m.schedule().signature().paths())
        .containsExactly(new ModuleSignature.Path("EN_take", "busy"));
  }
}
