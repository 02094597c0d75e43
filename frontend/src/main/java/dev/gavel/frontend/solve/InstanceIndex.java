package dev.gavel.frontend.solve;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The instances that a set of packages declares, with what has been learnt about them. */
public final class InstanceIndex {
  /**
   * A class and its instances.
   *
   * @param modes the sets of parameters that choose an instance; all of them if it has no
   *     dependencies
   * @param byHead the instances by the constructor of their first input in the first mode
   */
  record ClassEntry(
      TypeDecl.TypeClass declaration,
      List<List<Integer>> modes,
      List<InstanceDecl> instances,
      Map<QualifiedName, List<InstanceDecl>> byHead) {
    /** Leaves out instances whose first input has another constructor than the goal's. */
    List<InstanceDecl> candidates(Predicate goal, List<Integer> inputs) {
      if (inputs.isEmpty() || !inputs.equals(modes.get(0))) {
        return instances;
      }
      QualifiedName head = rigidHead(goal.arguments().get(inputs.get(0)));
      if (head == null) {
        return instances;
      }
      List<InstanceDecl> candidates = new ArrayList<>(byHead.getOrDefault(head, List.of()));
      candidates.addAll(byHead.getOrDefault(ANY_HEAD, List.of()));
      return candidates;
    }
  }

  /** How a proviso whose inputs are ground holds: all its arguments, and its dictionary. */
  record Answer(List<Type> arguments, Core dictionary) {}

  private static final QualifiedName ANY_HEAD = new QualifiedName("", "");

  private final Packages packages;
  private final Map<QualifiedName, ClassEntry> classes = new HashMap<>();
  private final Map<Predicate, Optional<Answer>> answers = new HashMap<>();

  public InstanceIndex(Packages packages) {
    this.packages = packages;
  }

  public Packages packages() {
    return packages;
  }

  /** Must be called whenever a package that is still being checked changes its instances. */
  public void forget() {
    classes.clear();
    answers.clear();
  }

  /** Returns the instances that could overlap {@code instance}, itself included. */
  public List<InstanceDecl> neighbours(InstanceDecl instance) {
    ClassEntry entry = entry(instance.pattern().className());
    return entry.candidates(instance.pattern(), entry.modes().get(0));
  }

  /** Returns an instance for the same type constructor as {@code goal}, if there is one. */
  public Optional<InstanceDecl> sameHead(Predicate goal) {
    ClassEntry entry = entry(goal.className());
    List<Integer> inputs = entry.modes().get(0);
    QualifiedName head = inputs.size() == 1 ? rigidHead(goal.arguments().get(inputs.get(0))) : null;
    return head == null
        ? Optional.empty()
        : entry.byHead().getOrDefault(head, List.of()).stream().findFirst();
  }

  /** Returns the arguments of a proviso that can take part in choosing its instance. */
  public List<Type> choosingArguments(Predicate proviso) {
    List<Type> arguments = new ArrayList<>();
    for (List<Integer> mode : entry(proviso.className()).modes()) {
      for (int position : mode) {
        arguments.add(proviso.arguments().get(position));
      }
    }
    return arguments;
  }

  ClassEntry entry(QualifiedName className) {
    ClassEntry entry = classes.get(className);
    if (entry == null) {
      TypeDecl.TypeClass declaration = packages.typeClass(className);
      List<List<Integer>> modes = modes(declaration);
      entry = new ClassEntry(declaration, modes, packages.instances(className), new HashMap<>());
      for (InstanceDecl instance : entry.instances()) {
        QualifiedName head =
            modes.get(0).isEmpty()
                ? null
                : rigidHead(instance.pattern().arguments().get(modes.get(0).get(0)));
        entry
            .byHead()
            .computeIfAbsent(head == null ? ANY_HEAD : head, unused -> new ArrayList<>())
            .add(instance);
      }
      classes.put(className, entry);
    }
    return entry;
  }

  /** Keyed by a class and only the arguments of its first mode. Empty if there is no answer. */
  Map<Predicate, Optional<Answer>> answers() {
    return answers;
  }

  private static @Nullable QualifiedName rigidHead(Type type) {
    return TypeFunction.of(type) == null ? type.headName() : null;
  }

  private static List<List<Integer>> modes(TypeDecl.TypeClass declaration) {
    List<List<Integer>> modes = new ArrayList<>();
    for (TypeDecl.Dependency dependency : declaration.dependencies()) {
      modes.add(dependency.from());
    }
    if (modes.isEmpty()) {
      List<Integer> all = new ArrayList<>();
      for (int i = 0; i < declaration.parameters().size(); i++) {
        all.add(i);
      }
      modes.add(all);
    }
    return modes;
  }
}
