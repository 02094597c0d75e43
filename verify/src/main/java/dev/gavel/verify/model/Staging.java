package dev.gavel.verify.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Rewriter;
import dev.gavel.verify.model.Primitive.Misuse;
import dev.gavel.verify.model.Primitive.Store;
import dev.gavel.verify.model.Primitive.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Derives the element that runs another's model once per {@link Stage} in each cycle. */
public final class Staging {
  private final Primitive primitive;
  private final Exprs exprs;

  /** The state after some stages: the variables that they gave values, and their stores. */
  private record Progress(Map<Expr, Expr> values, List<Store> stores) {
    static final Progress NONE = new Progress(Map.of(), List.of());
  }

  private Staging(Primitive primitive, Exprs exprs) {
    this.primitive = primitive;
    this.exprs = exprs;
  }

  /** Each port of the result is named by {@link Stage#name}. */
  public static Primitive apply(Primitive primitive, List<Stage> stages, Exprs exprs) {
    return stages.size() == 1 ? primitive : new Staging(primitive, exprs).unroll(stages);
  }

  private Primitive unroll(List<Stage> stages) {
    Map<String, Expr> outputs = new LinkedHashMap<>();
    List<Expr> enables = new ArrayList<>();
    List<Misuse> misuses = new ArrayList<>();
    Progress seen = Progress.NONE;
    Progress stored = Progress.NONE;
    for (Stage stage : stages) {
      if (stage.step() == 0) {
        seen = Progress.NONE;
      }
      Rewriter view = at(stage, seen);
      primitive
          .outputs()
          .forEach((port, value) -> outputs.put(stage.name(port), view.rewrite(value)));
      enables.addAll(view.rewrite(primitive.enables()));
      Rewriter change = at(stage, stored);
      for (Misuse misuse : primitive.misuses()) {
        misuses.add(new Misuse(change.rewrite(misuse.condition()), misuse.message()));
      }
      seen = advance(seen, view);
      stored = advance(stored, change);
    }
    List<Variable> variables = new ArrayList<>();
    for (Variable variable : primitive.variables()) {
      variables.add(
          variable.withNext(stored.values().getOrDefault(variable.value(), variable.value())));
    }
    return new Primitive(
        primitive.kind(),
        primitive.contents(),
        variables,
        primitive.memories(),
        outputs,
        enables,
        stored.stores(),
        primitive.draws(),
        misuses,
        primitive.remarks());
  }

  private Progress advance(Progress before, Rewriter stage) {
    Map<Expr, Expr> values = new HashMap<>();
    for (Variable variable : primitive.variables()) {
      values.put(variable.value(), stage.rewrite(variable.next()));
    }
    List<Store> stores = new ArrayList<>(before.stores());
    for (Store store : primitive.stores()) {
      stores.add(
          new Store(
              store.memory(),
              stage.rewrite(store.enable()),
              stage.rewrite(store.address()),
              stage.rewrite(store.data())));
    }
    return new Progress(values, stores);
  }

  private Rewriter at(Stage stage, Progress progress) {
    return new Rewriter(
        exprs,
        expr ->
            switch (expr.op()) {
              case INPUT -> exprs.input(stage.name(expr.name()), expr.width());
              case NET -> progress.values().getOrDefault(expr, expr);
              case FOREIGN -> forwarded(expr, progress.stores());
              default -> expr;
            });
  }

  private Expr forwarded(Expr word, List<Store> stores) {
    Expr latest = word;
    for (Store store : stores) {
      Expr hits = exprs.and(store.enable(), exprs.equal(store.address(), word.operand(0)));
      latest = exprs.mux(hits, store.data(), latest);
    }
    return latest;
  }
}
