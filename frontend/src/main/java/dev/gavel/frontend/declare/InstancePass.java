package dev.gavel.frontend.declare;

import dev.gavel.frontend.resolve.TypeResolver;
import dev.gavel.frontend.solve.Givens;
import dev.gavel.frontend.solve.Overlap;
import dev.gavel.frontend.solve.ReducedScheme;
import dev.gavel.frontend.solve.Solver;
import dev.gavel.frontend.solve.Wanted;
import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Proviso;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.DeclarationFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Declares a package's written and derived instances, and checks that they can be told apart. */
final class InstancePass {
  private final PackageState state;
  private final List<OwnInstance> instances = new ArrayList<>();
  private final Set<String> dictionaryNames = new HashSet<>();

  private InstancePass(PackageState state) {
    this.state = state;
  }

  static List<OwnInstance> run(PackageState state) {
    InstancePass pass = new InstancePass(state);
    for (Declaration declaration : state.unit().declarations()) {
      state.attempt(() -> pass.collect(declaration));
    }
    pass.publish(pass.instances);
    pass.checkOverlaps();
    if (state.hasFailed()) {
      return List.of();
    }
    // Provisos are simplified by the instances as written, so that their order does not matter;
    // only those that a SizeOf implies must be in place first.
    pass.reduceAll(false);
    return state.hasFailed() ? List.of() : pass.reduceAll(true);
  }

  private List<OwnInstance> reduceAll(boolean every) {
    List<OwnInstance> reduced = new ArrayList<>();
    for (OwnInstance instance : instances) {
      state.attempt(
          () ->
              reduced.add(
                  every || impliesProvisos(instance.declaration()) ? reduce(instance) : instance));
    }
    publish(reduced);
    return reduced;
  }

  private static boolean impliesProvisos(InstanceDecl instance) {
    List<Type> types = new ArrayList<>(instance.head().arguments());
    for (Predicate proviso : instance.provisos()) {
      types.addAll(proviso.arguments());
    }
    return Types.mentions(Types.tuple(types), TypeFunction.SIZE_OF.constructor());
  }

  private void collect(Declaration declaration) {
    if (declaration instanceof Declaration.Instance instance) {
      List<Proviso> written = new ArrayList<>(List.of(instance.head()));
      written.addAll(instance.provisos());
      TypeResolver.Resolved resolved =
          state.resolver().resolve(List.of(), written, Map.of(), TypeResolver::topLevelVariable);
      Predicate head = resolved.provisos().get(0);
      if (head.isNumeric()) {
        throw DeclarationFault.NUMERIC_INSTANCE.error(instance.span(), head.className().name());
      }
      checkChoosable(head, instance.span());
      List<Type.Var> variables = new ArrayList<>();
      for (Type variable : resolved.introduced().values()) {
        variables.add((Type.Var) variable);
      }
      add(
          variables,
          resolved.provisos().subList(1, written.size()),
          head,
          instance.span(),
          new OwnInstance.Written(instance.members()));
    } else if (declaration instanceof Declaration.Struct struct) {
      derive(state.declared(struct), struct.deriving());
    } else if (declaration instanceof Declaration.Interface anInterface) {
      derive(state.declared(anInterface), anInterface.deriving());
    } else if (declaration instanceof Declaration.Union union) {
      derive(state.declared(union), union.deriving());
    }
  }

  /** An instance cannot be chosen by a type that itself waits on an instance. */
  private void checkChoosable(Predicate head, Span span) {
    for (Type argument : state.instances().choosingArguments(head.zonk())) {
      if (Types.hasAssociatedType(argument)) {
        throw DeclarationFault.ASSOCIATED_IN_HEAD.error(span, argument);
      }
    }
  }

  private void derive(TypeDecl type, List<Name> classes) {
    for (Name name : classes) {
      if (!(state.scope().findType(name) instanceof TypeDecl.TypeClass typeClass)) {
        throw state
            .scope()
            .unknown()
            .type(
                DeclarationFault.UNKNOWN_CLASS.error(name.span(), name.display()), name, List.of());
      }
      Derivation derivation = Derivation.of(typeClass, type, name.span());
      Set<Type.Var> variables = new LinkedHashSet<>(type.parameters());
      for (Predicate proviso : derivation.provisos()) {
        proviso.addVariables(variables);
      }
      add(
          new ArrayList<>(variables),
          derivation.provisos(),
          derivation.head(),
          name.span(),
          new OwnInstance.Derived(derivation));
    }
  }

  private void add(
      List<Type.Var> variables,
      List<Predicate> provisos,
      Predicate head,
      Span span,
      OwnInstance.Origin origin) {
    StringJoiner arguments = new StringJoiner(" ", "instance " + head.className().name() + " ", "");
    for (Type argument : head.arguments()) {
      if (argument.headName() != null && TypeFunction.of(argument) == null) {
        arguments.add(argument.head().toString());
      }
    }
    String name = arguments.toString();
    for (int copy = 2; !dictionaryNames.add(name); copy++) {
      name = arguments + " " + copy;
    }
    InstanceDecl declaration =
        new InstanceDecl(
            state.qualify(name), variables, List.copyOf(provisos), head.zonk(), head.zonk(), span);
    instances.add(new OwnInstance(declaration, head.arguments(), Map.of(), origin));
  }

  private void publish(List<OwnInstance> current) {
    Map<String, List<InstanceDecl>> byClass = state.own().instances();
    byClass.clear();
    for (OwnInstance instance : current) {
      String className = instance.declaration().head().className().toString();
      byClass.computeIfAbsent(className, unused -> new ArrayList<>()).add(instance.declaration());
    }
    state.instances().forget();
  }

  private void checkOverlaps() {
    Set<QualifiedName> unchecked = new HashSet<>();
    for (OwnInstance own : instances) {
      unchecked.add(own.declaration().dictionary());
    }
    for (OwnInstance own : instances) {
      InstanceDecl instance = own.declaration();
      for (InstanceDecl earlier : state.instances().neighbours(instance)) {
        if (unchecked.contains(earlier.dictionary())) {
          continue;
        }
        Overlap overlap = Overlap.between(instance, earlier, state.instances());
        if (overlap == Overlap.DUPLICATE || overlap == Overlap.UNORDERED) {
          DeclarationFault fault =
              overlap == Overlap.DUPLICATE
                  ? DeclarationFault.DUPLICATE_INSTANCE
                  : DeclarationFault.UNORDERED_OVERLAP;
          state.report(
              fault
                  .error(instance.span(), earlier.head(), instance.head())
                  .withNote(earlier.span(), "the other instance is here"));
          break;
        }
      }
      unchecked.remove(instance.dictionary());
    }
  }

  private OwnInstance reduce(OwnInstance instance) {
    InstanceDecl written = instance.declaration();
    QualifiedName className = written.head().className();
    Type dictionaryType =
        state.packages().typeClass(className).dictionaryType(instance.arguments());
    ReducedScheme reduced =
        state
            .newSolver()
            .reduceTopLevel(new Scheme(written.variables(), written.provisos(), dictionaryType));
    Scheme scheme = reduced.scheme();
    Predicate head = new Predicate(className, scheme.type().arguments()).zonk();
    if (instance.origin() instanceof OwnInstance.Derived derived) {
      checkDerivable(scheme, derived.derivation(), written.span());
    } else {
      state.checkUnambiguous(scheme, written.head().toString(), written.span());
    }
    InstanceDecl declaration =
        new InstanceDecl(
            written.dictionary(),
            scheme.variables(),
            scheme.provisos(),
            written.pattern(),
            head,
            written.span());
    return new OwnInstance(
        declaration, scheme.type().arguments(), reduced.determined(), instance.origin());
  }

  private void checkDerivable(Scheme scheme, Derivation derivation, Span span) {
    Solver solver = state.newSolver();
    List<Wanted> wanteds = new ArrayList<>();
    for (Predicate proviso :
        scheme.instantiate(solver.unifier().freshFor(scheme.variables())).provisos()) {
      wanteds.add(new Wanted(proviso, Givens.NONE, span));
    }
    String className = derivation.head().className().name();
    Type type = derivation.head().arguments().get(0);
    for (Wanted left : solver.solve(wanteds)) {
      if (left.isRefuted() && left.isCircular()) {
        throw DeclarationFault.RECURSIVE_BITS.error(span, className, type);
      }
      // As in bsc, a missing instance of Bits is an error only where the derived one is used.
      if (left.isRefuted()
          && !derivation.head().className().equals(Predicate.BITS)
          && !left.predicate().isNumeric()
          && Types.isGround(left.predicate().arguments().get(0))) {
        throw DeclarationFault.FIELD_WITHOUT_INSTANCE.error(
            span,
            className,
            type,
            left.predicate().className().name(),
            left.predicate().arguments().get(0));
      }
    }
  }
}
