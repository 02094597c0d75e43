package dev.gavel.frontend.declare;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.infer.BindingChecker;
import dev.gavel.frontend.solve.Givens;
import dev.gavel.frontend.solve.Solver;
import dev.gavel.frontend.solve.Wanted;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DeclarationFault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds the code of one instance's dictionary, laid out as {@link TypeDecl.TypeClass} says. */
final class DictionaryBuilder {
  private final PackageState state;
  private final BindingChecker checker;
  private final OwnInstance own;
  private final InstanceDecl instance;
  private final TypeDecl.TypeClass typeClass;
  private final Map<Type.Var, Type> classArguments;
  private final List<Variable> parameters;
  private final Solver solver;
  private final Givens givens;
  private boolean usesSelf;

  DictionaryBuilder(PackageState state, BindingChecker checker, OwnInstance own) {
    this.state = state;
    this.checker = checker;
    this.own = own;
    this.instance = own.declaration();
    this.typeClass = state.packages().typeClass(instance.head().className());
    this.classArguments = Types.bind(typeClass.parameters(), own.arguments());
    this.parameters = Binders.instanceDictionaries(instance.provisos());
    this.solver = state.newSolver();
    this.givens = solver.assume(Givens.NONE, instance.provisos(), Binders.uses(parameters));
  }

  Core build() {
    Map<String, Core> defined =
        own.origin() instanceof OwnInstance.Written written
            ? writtenMethods(written.members())
            : derivedMethods(((OwnInstance.Derived) own.origin()).derivation());
    List<Core> fields = new ArrayList<>();
    for (FieldDecl method : typeClass.methods()) {
      Core code = defined.get(method.name());
      fields.add(code != null ? code : omittedMethod(method));
    }
    for (Predicate superclass : typeClass.superclasses()) {
      Wanted solved = solveSuperclass(superclass.substitute(classArguments).zonk());
      if (!superclass.isNumeric()) {
        fields.add(solver.dictionary(solved));
      }
    }
    Core dictionary =
        new Core.Struct(typeClass.dictionaryType(instance.head().arguments()), fields);
    if (usesSelf) {
      var self = new dev.gavel.frontend.core.Binding(Binders.SELF, dictionary, instance.span());
      dictionary = new Core.LetRec(List.of(self), new Core.Local(Binders.SELF));
    }
    return Binders.abstracted(instance.variables(), parameters, dictionary);
  }

  private Map<String, Core> writtenMethods(List<Binding> members) {
    Map<String, Type> inScope = Headers.inScope(instance.variables());
    for (Map.Entry<Type.Var, Type> entry : own.determined().entrySet()) {
      inScope.put(entry.getKey().name(), entry.getValue());
    }
    Map<String, Core> methods = new HashMap<>();
    for (Binding member : members) {
      String name = member.name().text();
      FieldDecl method = typeClass.method(name);
      if (method == null) {
        throw DeclarationFault.NOT_A_METHOD
            .error(member.span(), name, typeClass.name().name())
            .suggesting(name, typeClass.methods().stream().map(FieldDecl::name).toList());
      }
      if (methods.containsKey(name)) {
        throw DeclarationFault.DUPLICATE_METHOD.error(member.span(), name);
      }
      Scheme expected = method.scheme().substitute(classArguments);
      try {
        methods.put(
            name,
            checker.checkMember(
                member, expected, inScope, instance.provisos(), Binders.uses(parameters)));
      } catch (CompileError error) {
        state.report(error);
        methods.put(name, undefined(method));
      }
    }
    return methods;
  }

  private Map<String, Core> derivedMethods(Derivation derivation) {
    List<Derivation.Part> parts = new ArrayList<>();
    for (Predicate proviso : derivation.provisos()) {
      Wanted solved = solve(proviso.substitute(own.determined()));
      parts.add(new Derivation.Part(solved.predicate(), solver.dictionary(solved)));
    }
    Map<String, Core> methods = new HashMap<>();
    for (FieldDecl method : typeClass.methods()) {
      Core code = derivation.method(method, instance.head(), parts);
      if (code != null) {
        methods.put(method.name(), code);
      }
    }
    return methods;
  }

  private Core omittedMethod(FieldDecl method) {
    String holder = typeClass.defaults().get(method.name());
    if (holder == null) {
      state
          .diagnostics()
          .warning(
              DeclarationFault.MISSING_METHOD, instance.span(), instance.head(), method.name());
      return undefined(method);
    }
    usesSelf = true;
    Core global =
        new Core.Global(new QualifiedName(typeClass.name().packageName(), holder), instance.span());
    return new Core.Apply(
        Core.applyTypes(global, instance.head().arguments()),
        List.of(new Core.Local(Binders.SELF)),
        instance.span());
  }

  private Core undefined(FieldDecl method) {
    Scheme scheme = method.scheme().substitute(classArguments).zonk();
    return Binders.abstracted(
        scheme.variables(),
        Binders.methodDictionaries(scheme.provisos()),
        new Core.Undefined(scheme.type(), instance.span()));
  }

  /**
   * Prefers an instance: two dictionaries could otherwise each take a superclass from the other.
   */
  private Wanted solveSuperclass(Predicate superclass) {
    Wanted wanted = new Wanted(superclass, givens.without(superclass), instance.span());
    return solver.solve(List.of(wanted)).isEmpty() ? wanted : solve(superclass);
  }

  private Wanted solve(Predicate proviso) {
    Wanted wanted = new Wanted(proviso, givens, instance.span());
    List<Wanted> left = solver.solve(List.of(wanted));
    if (!left.isEmpty()) {
      DeclarationFault fault =
          left.get(0).isRefuted()
              ? DeclarationFault.MISSING_SUPERCLASS
              : DeclarationFault.SUPERCLASS_NOT_IMPLIED;
      throw fault.error(instance.span(), instance.head(), left.get(0));
    }
    return wanted;
  }
}
