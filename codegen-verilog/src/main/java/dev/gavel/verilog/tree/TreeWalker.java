package dev.gavel.verilog.tree;

import java.util.ArrayList;
import java.util.List;

/** Visits a module in source order, and reports each declaration and each whole expression. */
public abstract class TreeWalker {
  protected abstract void declared(Item.Declaration declaration);

  protected void imported(Item.Import function) {}

  /** Reports the right side of any kind of assignment. */
  protected abstract void assigned(String target, Expression value);

  protected abstract void connected(Item.Connection connection);

  /** Reports the condition of an {@code if}, or the signal of an event. */
  protected abstract void tested(Expression condition);

  /** Reports a case's selector and labels, or one argument of a task. */
  protected abstract void evaluated(List<Expression> inOneContext);

  protected final void walk(VerilogModule module) {
    items(module.parameters());
    items(module.ports());
    items(module.items());
  }

  private void items(List<? extends Item> items) {
    for (Item item : items) {
      item(item);
    }
  }

  private void item(Item item) {
    if (item instanceof Item.Declaration declaration) {
      declared(declaration);
      if (declaration.value() != null) {
        assigned(declaration.name(), declaration.value());
      }
    } else if (item instanceof Item.ContinuousAssignment assignment) {
      assigned(assignment.target(), assignment.value());
    } else if (item instanceof Item.Instance instance) {
      instance.parameters().forEach(this::connected);
      instance.ports().forEach(this::connected);
    } else if (item instanceof Item.Always always) {
      for (Item.Event event : always.events()) {
        Expression signal = new Expression.Name(event.signal());
        if (event.edge() == Item.Edge.ANY) {
          evaluated(List.of(signal));
        } else {
          tested(signal);
        }
      }
      statements(always.body());
    } else if (item instanceof Item.Initial initial) {
      statements(initial.body());
    } else if (item instanceof Item.Import function) {
      imported(function);
    } else if (item instanceof Item.Waived waived) {
      item(waived.item());
    } else if (item instanceof Item.Paragraph paragraph) {
      items(paragraph.items());
    } else if (item instanceof Item.SimulationOnly fenced) {
      items(fenced.items());
    }
  }

  private void statements(List<Statement> statements) {
    for (Statement statement : statements) {
      statement(statement);
    }
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Assignment assignment) {
      assigned(assignment.target(), assignment.value());
    } else if (statement instanceof Statement.If choice) {
      tested(choice.condition());
      statements(choice.then());
      statements(choice.otherwise());
    } else if (statement instanceof Statement.Case choice) {
      List<Expression> compared = new ArrayList<>(List.of(choice.selector()));
      for (Statement.Arm arm : choice.arms()) {
        compared.addAll(arm.labels());
        statement(arm.body());
      }
      evaluated(compared);
      statement(choice.otherwise());
    } else if (statement instanceof Statement.TaskCall call) {
      for (Expression argument :
          call.arguments().subList(call.outputs(), call.arguments().size())) {
        evaluated(List.of(argument));
      }
    } else if (statement instanceof Statement.Fail fail) {
      evaluated(List.of(fail.level()));
    }
  }
}
