package dev.gavel.frontend.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reading the names in an attribute. */
class NameListTest {
  private static List<List<String>> read(String text) {
    return NameList.groups("preempts", text, Span.NONE);
  }

  @Test
  void bracketsMakeOneGroup() {
    assertThat(read(" load , (add,jump ) "))
        .containsExactly(List.of("load"), List.of("add", "jump"));
  }

  @Test
  void pathsAreFlattened() {
    assertThat(read("core.fetch, banks[2].refill"))
        .containsExactly(List.of("core_fetch"), List.of("banks_2_refill"));
  }

  @Test
  void anEscapedNameRunsToTheNextSpace() {
    assertThat(read("\\up,down , stop")).containsExactly(List.of("up,down"), List.of("stop"));
  }

  @Test
  void malformedListsAreRefused() {
    for (String text : List.of("", "a,", "a b", "(a, b", "a[1", "a..b", "((a))")) {
      assertThatThrownBy(() -> read(text)).as(text).isInstanceOf(CompileError.class);
    }
  }
}
