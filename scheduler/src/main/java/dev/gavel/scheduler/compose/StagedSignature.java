package dev.gavel.scheduler.compose;

import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.rules.Relation;
import dev.gavel.scheduler.model.Stages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Derives the ports, conflicts and paths of an instance with several {@link Stages}. */
final class StagedSignature {
  /** Paths go by way of this imaginary port, so that their number is linear in the stages. */
  private static final String STATE_AFTER = "STATE";

  private final ModuleSignature original;
  private final List<MethodSignature> methods = new ArrayList<>();
  private final Map<ConflictTable.Pair, Relation> relations = new LinkedHashMap<>();
  private final List<ModuleSignature.Path> paths = new ArrayList<>();

  private StagedSignature(ModuleSignature original) {
    this.original = original;
  }

  static Instance apply(Instance instance, List<Integer> lengths, Exprs exprs) {
    ModuleSignature original = instance.signature();
    Stages stages = new Stages(original.name(), lengths);
    StagedSignature builder = new StagedSignature(original);
    List<Integer> earlierChains = new ArrayList<>();
    for (List<Integer> chain : stages.chains()) {
      for (int i = 0; i < chain.size(); i++) {
        List<Integer> seen = chain.subList(0, chain.size() > Stages.LONGEST_TABULATED ? 0 : i);
        builder.addStage(chain.get(i), i > 0, seen, earlierChains);
      }
      earlierChains.addAll(chain);
    }
    ModuleSignature signature =
        new ModuleSignature(
            stages.stagedModule(),
            original.origin(),
            original.parameters(),
            original.inputs(),
            original.clocks(),
            original.resets(),
            builder.methods,
            new ConflictTable(builder.relations, Set.of(), Set.of()),
            builder.paths,
            Set.of(),
            List.of(),
            List.of(),
            Set.of());
    return new Instance(
        instance.name(),
        instance.span(),
        signature,
        stages.addTo(instance.parameters(), exprs),
        instance.inputs(),
        instance.clocks(),
        instance.resets(),
        instance.comments());
  }

  private void addStage(
      int stage, boolean followsAnother, List<Integer> seen, List<Integer> unseen) {
    for (ModuleSignature.Path path : original.paths()) {
      addPath(path.input(), stage, path.output(), stage);
    }
    if (followsAnother) {
      addPath(STATE_AFTER, stage - 1, STATE_AFTER, stage);
    }
    for (MethodSignature second : original.methods()) {
      methods.add(atStage(second, stage));
      addForwardingPaths(second, stage, followsAnother);
      for (MethodSignature first : original.methods()) {
        Relation usual = original.conflicts().relation(first.name(), second.name());
        relate(first, stage, second, stage, usual);
        for (int earlier : seen) {
          if (first.acts() || second.acts()) {
            relate(first, earlier, second, stage, Relation.BEFORE_RESTRICTED);
          }
        }
        for (int earlier : unseen) {
          relate(first, earlier, second, stage, acrossChains(first, second, usual));
        }
      }
    }
  }

  /**
   * Keeps those of the usual orders that the logic bears out: a chain's reads never see another's
   * changes, and the changes of the first chain are made first.
   */
  private static Relation acrossChains(
      MethodSignature first, MethodSignature second, Relation usual) {
    if (usual == Relation.CONFLICT_FREE || !(first.acts() || second.acts())) {
      return usual;
    }
    Relation forwards = usual.allowsOneRule() ? Relation.BEFORE : Relation.BEFORE_RESTRICTED;
    if (second.acts()) {
      return usual.allowsFirstBeforeSecond() ? forwards : Relation.CONFLICT;
    }
    return usual.flipped().allowsFirstBeforeSecond() ? forwards.flipped() : Relation.CONFLICT;
  }

  private void relate(
      MethodSignature one, int stage, MethodSignature other, int otherStage, Relation relation) {
    if (relation != Relation.CONFLICT_FREE) {
      String name = Stages.method(one.name(), stage);
      relations.put(
          new ConflictTable.Pair(name, Stages.method(other.name(), otherStage)), relation);
    }
  }

  private void addForwardingPaths(MethodSignature method, int stage, boolean followsAnother) {
    if (method.enable() != null && stage != Stages.PLAIN) {
      addPath(method.enable(), stage, STATE_AFTER, stage);
      for (Port argument : method.arguments()) {
        addPath(argument.name(), stage, STATE_AFTER, stage);
      }
    }
    if (method.result() != null && followsAnother) {
      addPath(STATE_AFTER, stage - 1, method.result().name(), stage);
    }
  }

  private void addPath(String input, int from, String output, int to) {
    paths.add(new ModuleSignature.Path(Stages.port(input, from), Stages.port(output, to)));
  }

  private static MethodSignature atStage(MethodSignature method, int stage) {
    List<Port> arguments = new ArrayList<>();
    for (Port argument : method.arguments()) {
      arguments.add(atStage(argument, stage));
    }
    return new MethodSignature(
        Stages.method(method.name(), stage),
        method.kind(),
        arguments,
        method.result() == null ? null : atStage(method.result(), stage),
        method.enable() == null ? null : Stages.port(method.enable(), stage),
        null,
        method.copies(),
        method.clock(),
        method.reset());
  }

  private static Port atStage(Port port, int stage) {
    return new Port(Stages.port(port.name(), stage), port.width());
  }
}
