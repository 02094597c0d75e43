package dev.gavel.verify.interpret;

import dev.gavel.ir.diag.RunFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.flat.Callee;
import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.model.Primitive;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The calls that can drive each signal, for looking at what steps will do before they have. */
final class Drivers {
  private final Evaluator evaluator;
  private final Map<Expr, List<Site>> sites = new HashMap<>();
  private final Set<Expr> wires = new HashSet<>();
  private final Set<Expr> enables = new HashSet<>();
  private final Set<Expr> underWay = new HashSet<>();

  private record Site(Step step, List<Expr> conditions, Expr value, List<Integer> rank) {}

  Drivers(FlatDesign design, Evaluator evaluator) {
    this.evaluator = evaluator;
    Expr high = design.exprs().bool(true);
    for (Step step : design.steps()) {
      for (Step.Call call : step.calls()) {
        Callee callee = call.callee();
        if (callee.enable() != null) {
          add(callee.enable(), step, call, high);
        }
        for (int i = 0; i < call.arguments().size(); i++) {
          add(callee.arguments().get(i), step, call, call.arguments().get(i));
        }
      }
      for (Step.Entry entry : step.entries()) {
        sitesOf(entry.fires()).add(new Site(step, entry.conditions(), high, List.of()));
      }
    }
    Comparator<Site> byRank = Comparator.comparing(Site::rank, Step.Call::compareRanks);
    sites.values().forEach(all -> all.sort(byRank.reversed()));
    for (Element element : design.elements()) {
      enables.addAll(element.primitive().enables());
    }
  }

  private void add(Expr leaf, Step step, Step.Call call, Expr value) {
    sitesOf(leaf).add(new Site(step, call.conditions(), value, call.rank()));
    if (call.callee().element().primitive().kind() == Primitive.Kind.WIRE) {
      wires.add(leaf);
    }
  }

  private List<Site> sitesOf(Expr leaf) {
    return sites.computeIfAbsent(leaf, unused -> new ArrayList<>());
  }

  boolean isWire(Expr leaf) {
    return wires.contains(leaf);
  }

  boolean isEnable(Expr leaf) {
    return enables.contains(leaf);
  }

  /** What the last of the steps that {@code fire} puts on a signal; null if none drives it. */
  @Nullable BigInteger valueOf(Expr leaf, Predicate<Step> fire) {
    for (Site site : sites.getOrDefault(leaf, List.of())) {
      if (fire.test(site.step())) {
        if (!underWay.add(leaf)) {
          underWay.clear();
          throw RunFault.LOOP.error(site.step().span(), site.step());
        }
        BigInteger value =
            evaluator.allHold(site.conditions()) ? evaluator.value(site.value()) : null;
        underWay.remove(leaf);
        if (value != null) {
          return value;
        }
      }
    }
    return null;
  }

  /** Those of the steps that {@code fire} which drive a signal. */
  List<Step> stepsDriving(Expr leaf, Predicate<Step> fire) {
    return sites.getOrDefault(leaf, List.of()).stream()
        .filter(site -> fire.test(site.step()) && evaluator.allHold(site.conditions()))
        .map(Site::step)
        .toList();
  }
}
