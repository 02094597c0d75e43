package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.ParameterDecl;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/**
 * Something that is checked by itself: a top-level definition, or a method of an instance.
 *
 * @param owner the definition or dictionary whose code it is
 * @param code a closed expression that has {@code scheme}
 * @param isExported whether it must guard against any argument, as code out of view may call it
 * @param isSynthesized whether its arguments are ports
 */
public record Subject(
    String name,
    QualifiedName owner,
    Core code,
    Scheme scheme,
    List<ParameterDecl> parameters,
    Span span,
    boolean isExported,
    boolean isSynthesized) {
  static final QualifiedName IS_MODULE = QualifiedName.prelude("IsModule");

  /** Returns a package's subjects in the order of the source. */
  public static List<Subject> allIn(CompiledPackage compiled, Packages packages) {
    List<Subject> subjects = new ArrayList<>();
    for (ValueDecl value : new TreeMap<>(compiled.values()).values()) {
      Core body = compiled.bodies().get(value.name().name());
      if (value.owner() == null && body != null && !(body instanceof Core.Primitive)) {
        subjects.add(of(value, compiled));
      }
    }
    for (List<InstanceDecl> instances : new TreeMap<>(compiled.instances()).values()) {
      for (InstanceDecl instance : instances) {
        TypeDecl.TypeClass typeClass = packages.typeClass(instance.head().className());
        typeClass.methods().forEach(method -> subjects.add(of(instance, typeClass, method)));
      }
    }
    subjects.sort(
        Comparator.comparing((Subject subject) -> subject.span.file())
            .thenComparingInt(subject -> subject.span.line()));
    return subjects;
  }

  public static Subject of(ValueDecl value, CompiledPackage compiled) {
    String name = value.name().name();
    return new Subject(
        name,
        value.name(),
        new Core.Global(value.name(), value.span()),
        value.scheme(),
        value.parameters(),
        value.span(),
        compiled.exportedValues().containsKey(name),
        isSynthesized(value));
  }

  static boolean isSynthesized(ValueDecl value) {
    return Pragma.find(value.pragmas(), "synthesize") != null
        || Pragma.find(value.pragmas(), "noinline") != null;
  }

  private static Subject of(InstanceDecl instance, TypeDecl.TypeClass typeClass, FieldDecl method) {
    Scheme declared =
        method.scheme().substitute(Types.bind(typeClass.parameters(), instance.head().arguments()));
    List<Type.Var> own = new ArrayList<>();
    for (Type.Var variable : declared.variables()) {
      own.add(new Type.Var(variable.name(), Integer.MIN_VALUE + own.size(), variable.kind()));
    }
    Scheme member = declared.instantiate(own);
    List<Variable> dictionaries = new ArrayList<>();
    Span span = instance.span();
    Core global = new Core.Global(instance.dictionary(), span);
    Core dictionary = applied(global, instance.variables(), instance.provisos(), dictionaries);
    Core field = new Core.Select(dictionary, method.index(), method.name(), span);
    Core body = applied(field, own, member.provisos(), dictionaries);
    List<Type.Var> variables = new ArrayList<>(instance.variables());
    variables.addAll(own);
    List<Predicate> provisos = new ArrayList<>(instance.provisos());
    provisos.addAll(member.provisos());
    return new Subject(
        method.name() + " of " + instance.pattern(),
        instance.dictionary(),
        Core.typeLambda(variables, Core.lambda(dictionaries, body)),
        new Scheme(variables, provisos, member.type()),
        method.parameters(),
        span,
        false,
        false);
  }

  /** Passes on types, and a new variable of {@code dictionaries} for each proviso that has one. */
  private static Core applied(
      Core function, List<Type.Var> types, List<Predicate> provisos, List<Variable> dictionaries) {
    List<Core> arguments = new ArrayList<>();
    for (Predicate proviso : provisos) {
      if (!proviso.isNumeric()) {
        Variable dictionary = new Variable(dictionaries.size(), "$dictionary");
        dictionaries.add(dictionary);
        arguments.add(new Core.Local(dictionary));
      }
    }
    return Core.apply(Core.applyTypes(function, List.copyOf(types)), arguments, Span.NONE);
  }

  public boolean isModule() {
    return Types.result(scheme.type()).is(PreludeTypes.MODULE)
        || scheme.provisos().stream().anyMatch(proviso -> proviso.className().equals(IS_MODULE));
  }

  /** Whether there is nothing for a user to choose, so that one elaboration tells all. */
  public boolean hasOneUse() {
    long monads = scheme.provisos().stream().filter(p -> p.className().equals(IS_MODULE)).count();
    return scheme.variables().size() == 2 * monads && Types.parameters(scheme.type()).isEmpty();
  }

  /** The names of its numeric types and its arguments. */
  public List<String> namesOfNumbers() {
    List<String> names = new ArrayList<>();
    for (Type.Var variable : scheme.variables()) {
      if (variable.kind() == Kind.Base.NUMERIC) {
        names.add(variable.name());
      }
    }
    for (int i = 0; i < Types.parameters(scheme.type()).size(); i++) {
      names.add(parameterName(i));
    }
    return names;
  }

  public String parameterName(int index) {
    boolean isNamed = index < parameters.size() && !parameters.get(index).name().startsWith("_");
    return isNamed ? parameters.get(index).name() : "argument" + (index + 1);
  }
}
