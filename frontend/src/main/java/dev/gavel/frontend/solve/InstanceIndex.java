package dev.gavel.frontend.solve;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The instances that a set of packages declares, with what has been learnt about them. */
public final class InstanceIndex {
  /**
   * A class and its instances.
   *
   * @param modes the sets of parameters that choose an instance; all of them if it has no
   *     dependencies
   */
  record ClassEntry(
      TypeDecl.TypeClass declaration, List<List<Integer>> modes, List<InstanceDecl> instances) {}

  /** How a proviso whose inputs are ground holds: all its arguments, and its dictionary. */
  record Answer(List<Type> arguments, Core dictionary) {}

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
      entry = new ClassEntry(declaration, modes(declaration), packages.instances(className));
      classes.put(className, entry);
    }
    return entry;
  }

  /** Keyed by a class and only the arguments of its first mode. Empty if there is no answer. */
  Map<Predicate, Optional<Answer>> answers() {
    return answers;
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
