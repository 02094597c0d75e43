package dev.gavel.frontend.boundary;

import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.ModuleSignature.ClockPort;
import dev.gavel.ir.rules.ModuleSignature.ResetPort;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.rules.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns an {@code import "BVI"}, at the types of one use, into the signature of its module. */
final class ImportSignature {
  private final VerilogImport<?> imported;
  private final List<ClockPort> clocks = new ArrayList<>();
  private final List<ResetPort> resets = new ArrayList<>();
  private final List<MethodSignature> methods = new ArrayList<>();
  private final List<ModuleSignature.InoutPort> inouts = new ArrayList<>();

  private ImportSignature(VerilogImport<?> imported) {
    this.imported = imported;
  }

  static ModuleSignature of(
      VerilogImport<?> imported,
      Shape provided,
      List<Parameter> parameters,
      List<ModuleSignature.Input> inputs,
      List<ModuleSignature.InoutPort> inoutArguments) {
    ImportSignature builder = new ImportSignature(imported);
    builder.inouts.addAll(inoutArguments);
    builder.addClocksAndResets();
    builder.addMembers(provided);
    return new ModuleSignature(
        imported.moduleName(),
        imported.span().isInUserSource()
            ? ModuleSignature.Origin.IMPORTED
            : ModuleSignature.Origin.LIBRARY,
        List.copyOf(parameters),
        List.copyOf(inputs),
        List.copyOf(builder.clocks),
        List.copyOf(builder.resets),
        List.copyOf(builder.methods),
        builder.conflicts(),
        builder.paths(),
        Set.of(),
        List.copyOf(builder.inouts),
        builder.clockRelations(),
        builder.notIdempotent(provided));
  }

  private List<ModuleSignature.ClockRelation> clockRelations() {
    List<ModuleSignature.ClockRelation> relations = new ArrayList<>();
    // In ancestor(a, b) it is b that is the ancestor.
    for (VerilogImport.ClockRelation relation : imported.clockRelations()) {
      relations.add(
          new ModuleSignature.ClockRelation(
              flat(relation.second()), flat(relation.first()), relation.ancestor()));
    }
    return List.copyOf(relations);
  }

  private Set<String> notIdempotent(Shape provided) {
    Set<String> marked = provided.notIdempotent();
    for (VerilogImport.Method method : imported.methods()) {
      if (Attribute.find(method.attributes(), "not_idempotent") != null) {
        marked.add(flat(method.name()));
      }
    }
    return marked;
  }

  private void addClocksAndResets() {
    for (VerilogImport.InputClock<?> clock : imported.inputClocks()) {
      boolean isUngated = clock.oscillator() != null && clock.gate() == null && !clock.gateUnused();
      clocks.add(new ClockPort(clock.name(), false, clock.oscillator(), clock.gate(), isUngated));
    }
    for (VerilogImport.InputReset<?> reset : imported.inputResets()) {
      resets.add(new ResetPort(reset.name(), false, reset.port(), flatOrNull(reset.clock())));
    }
    for (VerilogImport.Output output : imported.outputs()) {
      String name = flat(output.name());
      if (output.kind() == VerilogImport.OutputKind.CLOCK) {
        clocks.add(new ClockPort(name, true, output.port(), output.gate()));
      } else if (output.kind() == VerilogImport.OutputKind.RESET) {
        resets.add(new ResetPort(name, true, output.port(), flatOrNull(output.clock())));
      }
    }
  }

  private void addMembers(Shape provided) {
    Map<String, VerilogImport.Method> described = new LinkedHashMap<>();
    for (VerilogImport.Method method : imported.methods()) {
      described.put(flat(method.name()), method);
    }
    for (Shape.Leaf leaf : provided.leaves()) {
      VerilogImport.Method description = described.remove(leaf.place().name());
      if (leaf instanceof Shape.Method method && description != null) {
        methods.add(method(method, description));
        continue;
      }
      VerilogImport.Output output = outputFor(leaf);
      if (leaf instanceof Shape.Inout inout) {
        inouts.add(
            new ModuleSignature.InoutPort(
                leaf.place().name(),
                true,
                new Port(Objects.requireNonNull(output.port()), inout.width()),
                flatOrNull(output.clock()),
                flatOrNull(output.reset())));
      }
    }
    if (!described.isEmpty()) {
      VerilogImport.Method extra = described.values().iterator().next();
      throw ElaborationFault.IMPORT_EXTRA_MEMBER.error(extra.span(), extra.name());
    }
  }

  private VerilogImport.Output outputFor(Shape.Leaf leaf) {
    for (VerilogImport.Output output : imported.outputs()) {
      boolean fits =
          switch (output.kind()) {
            case CLOCK -> leaf instanceof Shape.Clock;
            case RESET -> leaf instanceof Shape.Reset;
            case INOUT -> leaf instanceof Shape.Inout;
          };
      if (fits && flat(output.name()).equals(leaf.place().name())) {
        return output;
      }
    }
    throw ElaborationFault.IMPORT_LACKS_MEMBER.error(
        imported.span(), imported.moduleName(), leaf.place().path());
  }

  private MethodSignature method(Shape.Method method, VerilogImport.Method description) {

    if (description.arguments().size() != method.arguments().size()) {
      throw ElaborationFault.IMPORT_ARGUMENT_COUNT.error(
          description.span(),
          description.name(),
          method.arguments().size(),
          description.arguments().size());
    }
    List<Port> arguments = new ArrayList<>();
    for (int i = 0; i < method.arguments().size(); i++) {
      arguments.add(
          new Port(description.arguments().get(i).name(), method.arguments().get(i).width()));
    }
    VerilogImport.Port enable = description.enable();
    if ((enable == null) != (method.kind() == MethodSignature.Kind.VALUE)) {
      throw (enable == null
              ? ElaborationFault.IMPORT_LACKS_ENABLE
              : ElaborationFault.IMPORT_EXTRA_ENABLE)
          .error(description.span(), description.name());
    }
    VerilogImport.Port ready = description.ready();
    return new MethodSignature(
        method.place().name(),
        method.kind(),
        List.copyOf(arguments),
        result(method, description),
        enable == null || enable.properties().contains("inhigh") ? null : enable.name(),
        ready == null ? null : ready.name(),
        description.copies(),
        flatOrNull(description.clock()),
        flatOrNull(description.reset()));
  }

  private @Nullable Port result(Shape.Method method, VerilogImport.Method description) {
    Shape.Packed result = method.result();
    VerilogImport.Port port = description.result();
    if (result == null ? port != null : port == null && result.width() > 0) {
      throw (port == null
              ? ElaborationFault.IMPORT_LACKS_RESULT
              : ElaborationFault.IMPORT_EXTRA_RESULT)
          .error(description.span(), description.name());
    }
    return result == null
        ? null
        : new Port(port == null ? method.place().name() : port.name(), result.width());
  }

  private ConflictTable conflicts() {
    Map<ConflictTable.Pair, VerilogImport.Relation> stated = new HashMap<>();
    for (VerilogImport.Schedule schedule : imported.schedules()) {
      for (String left : schedule.left()) {
        for (String right : schedule.right()) {
          stated.put(new ConflictTable.Pair(flat(left), flat(right)), schedule.relation());
        }
      }
    }
    Map<ConflictTable.Pair, Relation> relations = new LinkedHashMap<>();
    for (int i = 0; i < methods.size(); i++) {
      for (int j = i; j < methods.size(); j++) {
        MethodSignature first = methods.get(i);
        MethodSignature second = methods.get(j);
        ConflictTable.Pair pair = new ConflictTable.Pair(first.name(), second.name());
        VerilogImport.Relation forward = stated.get(pair);
        VerilogImport.Relation backward =
            stated.get(new ConflictTable.Pair(second.name(), first.name()));
        Relation relation;
        if (forward != null) {
          relation = relation(forward, backward);
        } else {
          relation = backward != null ? relation(backward, null).flipped() : assumed(first, second);
        }
        if (relation != Relation.CONFLICT_FREE) {
          relations.put(pair, relation);
        }
      }
    }
    return new ConflictTable(relations, Set.of());
  }

  private static Relation relation(
      VerilogImport.Relation forward, VerilogImport.@Nullable Relation backward) {
    boolean bothWays = forward == backward;
    return switch (forward) {
      case CF -> Relation.CONFLICT_FREE;
      case C -> Relation.CONFLICT;
      case SB -> bothWays ? Relation.EITHER : Relation.BEFORE;
      case SBR -> bothWays ? Relation.EITHER_RESTRICTED : Relation.BEFORE_RESTRICTED;
    };
  }

  /** The relation of a pair that the import leaves out: reads first, and one action at a time. */
  private Relation assumed(MethodSignature first, MethodSignature second) {
    boolean sameClock =
        Objects.equals(first.clock(), second.clock()) || !imported.clockRelations().isEmpty();
    if (!sameClock || (!first.acts() && !second.acts())) {
      return Relation.CONFLICT_FREE;
    } else if (first.acts() && second.acts()) {
      return Relation.CONFLICT;
    }
    return first.acts() ? Relation.AFTER : Relation.BEFORE;
  }

  /** The stated paths, and one from each argument of a method to its result. */
  private List<ModuleSignature.Path> paths() {
    List<ModuleSignature.Path> paths = new ArrayList<>();
    for (VerilogImport.CombinationalPath path : imported.paths()) {
      paths.add(new ModuleSignature.Path(path.from(), path.to()));
    }
    for (MethodSignature method : methods) {
      Port result = method.result();
      if (result == null) {
        continue;
      }
      for (int copy = 1; copy <= Math.max(method.copies(), 1); copy++) {
        String suffix = method.copies() > 1 ? "_" + copy : "";
        for (Port argument : method.arguments()) {
          paths.add(new ModuleSignature.Path(argument.name() + suffix, result.name() + suffix));
        }
      }
    }
    return List.copyOf(paths);
  }

  static String flat(String dotted) {
    return dotted.replace('.', '_');
  }

  static @Nullable String flatOrNull(@Nullable String dotted) {
    return dotted == null ? null : flat(dotted);
  }
}
