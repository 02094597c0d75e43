package dev.gavel.scheduler.compose;

import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.rules.Relation;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.StagedKind;
import dev.gavel.scheduler.model.Stages;
import dev.gavel.scheduler.model.Usage;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Decides which stage of each instance serves each position of each sequence. Positions share a
 * stage wherever the instance's own methods already give the later one the right view, so an
 * instance that needs no forwarding is left alone.
 */
final class AssignStages {
  /** A position of a sequence, both by index. */
  record Place(int sequence, int position) {}

  private record Site(String instance, Place place) {}

  private final Design design;
  private final Usage usage;
  private final Map<String, List<Integer>> chainLengths = new HashMap<>();
  private final Map<Site, Integer> stages = new HashMap<>();
  private final Set<Site> firstOfChain = new HashSet<>();

  AssignStages(Design design, Usage usage, List<Sequence> sequences) {
    this.design = design;
    this.usage = usage;
    for (int index = 0; index < sequences.size(); index++) {
      for (Map.Entry<String, SortedMap<Integer, Set<MethodRef>>> calls :
          callsIn(sequences.get(index)).entrySet()) {
        addChain(calls.getKey(), index, calls.getValue());
      }
    }
  }

  /** The length of each chain of stages that {@code instance} needs; often there are none. */
  List<Integer> chainsOf(Instance instance) {
    return chainLengths.getOrDefault(instance.name(), List.of());
  }

  /** What a call of {@code method} becomes when it is made from {@code place}. */
  MethodRef versionOf(MethodRef method, Place place) {
    Site site = new Site(method.instance(), place);
    int stage = stages.getOrDefault(site, Stages.PLAIN);
    // Keeping its name lets a read of stored state be compared with those of other rules.
    if (stage == Stages.PLAIN || (firstOfChain.contains(site) && readsOnlyState(method))) {
      return method;
    }
    return new MethodRef(method.instance(), Stages.method(method.method(), stage));
  }

  private boolean readsOnlyState(MethodRef method) {
    MethodSignature callee = design.callee(method);
    Port result = callee.result();
    return result != null
        && callee.arguments().isEmpty()
        && design.instance(method.instance()).signature().paths().stream()
            .noneMatch(path -> path.output().equals(result.name()));
  }

  /** The methods called at each position, for each instance that the sequence reaches into. */
  private Map<String, SortedMap<Integer, Set<MethodRef>>> callsIn(Sequence sequence) {
    Map<String, SortedMap<Integer, Set<MethodRef>>> calls = new LinkedHashMap<>();
    Set<String> usedByCopies = new HashSet<>();
    for (int position = 0; position < sequence.positions().size(); position++) {
      for (Sequence.Issue issue : sequence.positions().get(position)) {
        for (Use use : usage.effects(issue.activity()).uses()) {
          calls
              .computeIfAbsent(use.method().instance(), name -> new TreeMap<>())
              .computeIfAbsent(position, unused -> new LinkedHashSet<>())
              .add(use.method());
          if (issue.copy() > 0) {
            usedByCopies.add(use.method().instance());
          }
        }
      }
    }
    boolean reachesAll = sequence.origin() != Sequence.Origin.FORWARD_WRITES;
    calls
        .keySet()
        .removeIf(
            name -> !isReached(design.instance(name), reachesAll || usedByCopies.contains(name)));
    return calls;
  }

  private static boolean isReached(Instance instance, boolean reachesAll) {
    StagedKind kind = StagedKind.of(instance);
    boolean isOrdinaryRegister =
        kind == StagedKind.REGISTER && !instance.signature().name().startsWith("Config");
    return isOrdinaryRegister || (reachesAll && kind != null);
  }

  private void addChain(String instance, int sequence, SortedMap<Integer, Set<MethodRef>> calls) {
    List<List<Integer>> positionsByStage = new ArrayList<>();
    Set<MethodRef> inStage = new LinkedHashSet<>();
    for (Map.Entry<Integer, Set<MethodRef>> position : calls.entrySet()) {
      if (inStage.isEmpty() || !canShareStage(inStage, position.getValue())) {
        positionsByStage.add(new ArrayList<>());
        inStage.clear();
      }
      positionsByStage.get(positionsByStage.size() - 1).add(position.getKey());
      inStage.addAll(position.getValue());
    }
    if (positionsByStage.size() < 2) {
      return;
    }
    List<Integer> lengths = chainLengths.computeIfAbsent(instance, name -> new ArrayList<>());
    int first = lengths.stream().mapToInt(Integer::intValue).sum();
    for (int i = 0; i < positionsByStage.size(); i++) {
      for (int position : positionsByStage.get(i)) {
        Site site = new Site(instance, new Place(sequence, position));
        stages.put(site, first + i);
        if (i == 0) {
          firstOfChain.add(site);
        }
      }
    }
    lengths.add(positionsByStage.size());
  }

  private boolean canShareStage(Set<MethodRef> earlier, Set<MethodRef> later) {
    for (MethodRef first : earlier) {
      MethodSignature callee = design.callee(first);
      for (MethodRef second : later) {
        Relation relation = design.relation(first, second);
        boolean isOrdered = relation == Relation.BEFORE || relation == Relation.BEFORE_RESTRICTED;
        boolean needsMorePorts = first.equals(second) && !callee.arguments().isEmpty();
        boolean isHarmless =
            relation == Relation.CONFLICT_FREE && !callee.acts() && !needsMorePorts;
        if (!isOrdered && !isHarmless) {
          return false;
        }
      }
    }
    return true;
  }
}
