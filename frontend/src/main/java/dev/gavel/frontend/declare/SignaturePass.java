package dev.gavel.frontend.declare;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.resolve.TypeResolver;
import dev.gavel.frontend.solve.ReducedScheme;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DeclarationFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Declares a package's values: definitions, methods and primitives. */
final class SignaturePass {
  /** A definition and its declared type. */
  record Typed(Binding binding, ReducedScheme signature) {}

  private final PackageState state;
  private final UniqueNames names;
  private final ForeignFunctions foreign;
  private final List<Typed> definitions = new ArrayList<>();

  private SignaturePass(PackageState state) {
    this.state = state;
    this.foreign = new ForeignFunctions(state);
    this.names = new UniqueNames(state.diagnostics());
  }

  /**
   * Returns the definitions whose bodies have yet to be checked, or null after an error that their
   * checks would echo.
   */
  static @Nullable List<Typed> run(PackageState state) {
    SignaturePass pass = new SignaturePass(state);
    boolean isUsable = true;
    for (Declaration declaration : state.unit().declarations()) {
      boolean isDeclared = state.attempt(() -> pass.declare(declaration));
      isUsable &= isDeclared || declaration instanceof Declaration.Value;
    }
    return isUsable ? pass.definitions : null;
  }

  private ValueDecl declaration(Binding binding, Scheme scheme) {
    return new ValueDecl(
        state.qualify(binding.name().text()),
        scheme,
        Headers.parameters(binding.parameters()),
        Headers.pragmas(binding.attributes()),
        null,
        binding.span());
  }

  private void declare(Declaration declaration) {
    if (declaration instanceof Declaration.Value value) {
      declareDefinition(value.binding());
    } else if (declaration instanceof Declaration.Primitive primitive) {
      declarePrimitive(primitive.prototype());
    } else if (declaration instanceof Declaration.ForeignFunction function) {
      ValueDecl declared = declaration(function.prototype());
      define(declared, foreign.check(function, declared));
    } else if (declaration instanceof Declaration.VerilogFunction function) {
      declareVerilogFunction(function);
    } else if (declaration instanceof Declaration.Typeclass written) {
      TypeDecl.TypeClass typeClass = (TypeDecl.TypeClass) state.declared(written);
      for (FieldDecl method : typeClass.methods()) {
        declareMethod(typeClass, method);
      }
    }
  }

  private void declareDefinition(Binding binding) {
    String name = binding.name().text();
    if (!names.add(binding.name())) {
      return;
    }
    if (!binding.attributes().isEmpty()) {
      state.own().attributedValues().add(name);
    }
    TypeExpr signature = binding.signature();
    if (signature == null) {
      throw DeclarationFault.MISSING_SIGNATURE.error(binding.span(), name);
    }
    try {
      declareSignature(binding, signature);
    } catch (CompileError error) {
      state.scope().unknown().blame(name, error);
      throw error;
    }
  }

  private void declareSignature(Binding binding, TypeExpr signature) {
    String name = binding.name().text();
    Scheme written =
        state
            .resolver()
            .scheme(signature, binding.provisos(), Map.of(), TypeResolver::topLevelVariable);
    ReducedScheme reduced = state.newSolver().reduceTopLevel(written);
    if (!state.checkUnambiguous(reduced.scheme(), name, binding.span())) {
      state.diagnostics().stopIfFailed();
    }
    state.own().values().put(name, declaration(binding, reduced.scheme()));
    definitions.add(new Typed(binding, reduced));
  }

  private ValueDecl declaration(Prototype prototype) {
    Identifier name = prototype.name();
    names.add(name);
    Scheme scheme =
        state
            .resolver()
            .scheme(
                prototype.type(), prototype.provisos(), Map.of(), TypeResolver::topLevelVariable);
    return new ValueDecl(
        state.qualify(name.text()),
        scheme,
        Headers.parameters(prototype.parameters()),
        Headers.pragmas(prototype.attributes()),
        null,
        name.span());
  }

  private void declarePrimitive(Prototype prototype) {
    ValueDecl declared = declaration(prototype);
    Scheme scheme = declared.scheme();
    int arity =
        Binders.methodDictionaries(scheme.provisos()).size() + prototype.parameters().size();
    define(declared, new Core.Primitive(declared.name().name(), scheme.variables().size(), arity));
  }

  /** Such a function can be declared and its uses checked, but to elaborate one is an error. */
  private void declareVerilogFunction(Declaration.VerilogFunction function) {
    ValueDecl declared = declaration(function.prototype());
    Scheme scheme = declared.scheme().zonk();
    String name = declared.name().name();
    Span span = function.span();
    List<Type> passed = new ArrayList<>(Types.parameters(scheme.type()));
    Type result = Types.result(scheme.type());
    passed.add(result.is(PreludeTypes.ACTION_VALUE) ? PreludeTypes.bit(Types.number(0)) : result);
    for (Type type : passed) {
      if (!type.is(PreludeTypes.BIT) && !type.is(PreludeTypes.STRING)) {
        throw DeclarationFault.FOREIGN_NOT_BITS.error(span, name, type);
      }
    }
    Core error =
        Core.applyTypes(
            new Core.Global(QualifiedName.prelude("error"), span), List.of(scheme.type()));
    Core reason =
        new Core.StringLiteral("Gavel cannot call the foreign function `" + name + "` yet");
    define(
        declared,
        Binders.abstracted(
            scheme.variables(),
            Binders.methodDictionaries(scheme.provisos()),
            new Core.Apply(error, List.of(reason), span)));
  }

  /** A method is a function that selects itself from its class's dictionary. */
  private void declareMethod(TypeDecl.TypeClass typeClass, FieldDecl method) {
    names.add(new Identifier(method.name(), method.span()));
    List<Predicate> provisos = new ArrayList<>(List.of(typeClass.predicate()));
    provisos.addAll(method.scheme().provisos());
    Type type = method.scheme().type();
    Set<Type.Var> variables =
        new LinkedHashSet<>(Scheme.quantify(provisos, type, List.of()).variables());
    variables.addAll(method.scheme().variables());
    Scheme scheme = new Scheme(new ArrayList<>(variables), provisos, type);
    Core field =
        new Core.Select(new Core.Local(Binders.SELF), method.index(), method.name(), method.span());
    Core body = Core.applyTypes(field, List.copyOf(method.scheme().variables()));
    define(
        new ValueDecl(
            state.qualify(method.name()),
            scheme,
            method.parameters(),
            method.pragmas(),
            typeClass.name(),
            method.span()),
        Binders.abstracted(scheme.variables(), List.of(Binders.SELF), body));
  }

  private void define(ValueDecl value, Core body) {
    state.own().values().put(value.name().name(), value);
    state.own().bodies().put(value.name().name(), body);
  }
}
