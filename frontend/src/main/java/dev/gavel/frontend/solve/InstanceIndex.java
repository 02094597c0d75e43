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
   * @param modes the smallest sets of parameters that, by the dependencies, determine the rest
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
    List<Integer> all = new ArrayList<>();
    for (int i = 0; i < declaration.parameters().size(); i++) {
      all.add(i);
    }
    List<List<Integer>> modes = new ArrayList<>();
    for (TypeDecl.Dependency first : declaration.dependencies()) {
      List<Integer> inputs = new ArrayList<>(all);
      List<Integer> candidates = new ArrayList<>(first.to());
      candidates.addAll(all);
      for (Integer candidate : candidates) {
        List<Integer> fewer = new ArrayList<>(inputs);
        fewer.remove(candidate);
        if (declaration.determinedBy(fewer).size() == all.size()) {
          inputs = fewer;
        }
      }
      if (!modes.contains(inputs)) {
        modes.add(inputs);
      }
    }
    return modes.isEmpty() ? List.of(all) : modes;
  }
}
