package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.eval.HostValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value of type {@code Rules}. Nothing in it is evaluated until it is added to a module. */
final class RulesValue extends HostValue {
  /** How a set of rules is made. */
  sealed interface Form {}

  /** No rules. */
  record Empty() implements Form {}

  /** One rule. */
  record Single(String name, Span span, boolean isInLibrary, Thunk guard, Thunk body)
      implements Form {}

  /** Rules with an attribute. */
  record Attributed(Attribute attribute, Thunk rules) implements Form {}

  /** Two parts of one block, whose attributes may name each other's rules. */
  record Siblings(Thunk first, Thunk second) implements Form {}

  /** {@code rJoin}, or one of its kin that puts a {@code relation} between the parts. */
  record Join(List<Thunk> parts, SchedulePragma.@Nullable Kind relation, Span span)
      implements Form {}

  private final Form form;

  RulesValue(Form form) {
    this.form = form;
  }

  Form form() {
    return form;
  }

  @Override
  public CompileError cannotChoose(Span site) {
    return ElaborationFault.DYNAMIC_RULES.error(site);
  }
}
