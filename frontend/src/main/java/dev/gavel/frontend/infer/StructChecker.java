package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks expressions that build structs and interfaces. */
final class StructChecker {
  private final Inference inference;

  StructChecker(Inference inference) {
    this.inference = inference;
  }

  Core checkStruct(Expr.Struct expr, Type expected) {
    List<Identifier> names = new ArrayList<>();
    for (Expr.Field field : expr.fields()) {
      names.add(field.name());
    }
    if (!(expr.either() ? isConstructor(expr.name(), names, expected) : expr.tagged())) {
      inference.unify(expected, named(expr.name()), expr.span());
      return fields(expr, expected);
    }
    ConstructorChecker.Use use =
        inference.constructors.withFields(
            expr.name(), names, expected, expr.span(), TypeFault.MISMATCH);
    ConstructorDecl constructor = use.declaration();
    return new Core.Construct(
        expected, constructor.index(), constructor.name(), fields(expr, use.payload()));
  }

  /** Decides whether Classic's {@code C {...}}, of this type, names a constructor or a struct. */
  boolean isConstructor(Name name, List<Identifier> fields, Type type) {
    if (inference.scope.unionsWith(name.qualifier(), name.text()).isEmpty()) {
      return false;
    }
    TypeDecl declared = inference.scope.findType(name);
    if (!(declared instanceof TypeDecl.Struct || declared instanceof TypeDecl.Synonym)) {
      return true;
    }
    if (inference.constraints.learn(type)) {
      return inference.fields.structOf(type) == null;
    }
    return !(declared instanceof TypeDecl.Struct struct)
        || fields.stream().anyMatch(field -> struct.field(field.text()) == null);
  }

  /** Returns the struct or interface that {@code name} is, or is a synonym of. */
  Type named(Name name) {
    TypeDecl declared = inference.scope.findType(name);
    if (declared == null) {
      CompileError error = TypeFault.UNBOUND_STRUCT.error(name.span(), name.display());
      throw inference.scope.unionsWith(name.qualifier(), name.text()).isEmpty()
          ? inference.scope.unknown().type(error, name, List.of())
          : error.withNote("for a member of a union, write `tagged " + name.display() + "`");
    }
    // A synonym only says which struct is meant; the arguments that it gives play no part.
    TypeDecl meant =
        declared instanceof TypeDecl.Synonym synonym
            ? inference.fields.structOf(synonym.body())
            : declared;
    if (!(meant instanceof TypeDecl.Struct)) {
      throw TypeFault.NOT_A_STRUCT_NAME.error(name.span(), name.display());
    }
    return inference.freshInstance(meant);
  }

  /** Returns the declaration of the struct that is written after the tag or type {@code name}. */
  TypeDecl.Struct declarationAfter(Name name, Type type) {
    inference.constraints.learn(type);
    TypeDecl.Struct struct = inference.fields.structOf(type);
    if (struct == null) {
      throw inference.error(TypeFault.NOT_A_STRUCT_NAME, name.span(), type);
    }
    return struct;
  }

  private Core fields(Expr.Struct expr, Type type) {
    TypeDecl.Struct struct = declarationAfter(expr.name(), type);
    Map<String, Core> values = new HashMap<>();
    for (Expr.Field given : expr.fields()) {
      FieldDecl field = inference.fields.requireField(struct, given.name());
      put(
          values,
          given.name(),
          checkField(given.name(), given.value(), struct.schemeOf(field, type)));
    }
    return complete(struct, type, values, expr.span());
  }

  /** Checks the value of a field, which may have to be polymorphic. */
  Core checkField(Identifier name, Expr value, Scheme scheme) {
    return scheme.isMonomorphic()
        ? inference.expressions.check(value, scheme.type())
        : inference.definitions.checkMember(Binding.value(name, null, value), List.of(), scheme);
  }

  Core checkInterface(Expr.Interface expr, Type expected) {
    if (expr.name() != null) {
      inference.unify(expected, named(expr.name()), expr.span());
    }
    if (!inference.constraints.learn(expected)) {
      inference.unify(expected, guess(expr), expr.span());
    }
    if (expr.members().isEmpty() && inference.fields.structOf(expected) == null) {
      throw inference.error(TypeFault.NOT_A_STRUCT_NAME, expr.span(), expected);
    }
    Map<String, Core> values = new HashMap<>();
    for (Expr.Member member : expr.members()) {
      Identifier name = member.definition().name();
      TypeDecl.Struct struct = inference.fields.requireStruct(expected, name);
      put(values, name, inference.recovery.part(() -> checkMember(member, struct, expected)));
    }
    TypeDecl.Struct struct = Objects.requireNonNull(inference.fields.structOf(expected));
    return complete(struct, expected, values, expr.span());
  }

  private Core checkMember(Expr.Member member, TypeDecl.Struct struct, Type type) {
    Binding definition = member.definition();
    Scheme scheme = struct.schemeOf(inference.fields.requireField(struct, definition.name()), type);
    return new Core.When(
        List.of(),
        inference.definitions.checkMember(definition, member.guards(), scheme),
        definition.span());
  }

  /** Returns the only interface that has the first member. */
  private Type guess(Expr.Interface expr) {
    if (expr.members().isEmpty()) {
      return inference.prelude.type(Library.EMPTY);
    }
    String first = expr.members().get(0).definition().name().text();
    List<TypeDecl.Struct> owners = inference.scope.structsWith(null, first);
    if (owners.size() != 1) {
      throw TypeFault.UNKNOWN_INTERFACE.error(expr.span());
    }
    return inference.freshInstance(owners.get(0));
  }

  private static void put(Map<String, Core> values, Identifier name, Core value) {
    if (values.put(name.text(), value) != null) {
      throw TypeFault.DUPLICATE_FIELD.error(name.span(), name.text());
    }
  }

  private Core complete(TypeDecl.Struct struct, Type type, Map<String, Core> values, Span span) {
    List<Core> fields = new ArrayList<>();
    for (FieldDecl field : struct.fields()) {
      Core value = values.get(field.name());
      if (value == null) {
        Diagnostic omitted =
            TypeFault.MISSING_FIELD.at(Severity.WARNING, span, field.name(), struct.name().name());
        // After an error, the member may well be there under a mistyped name.
        if (inference.recovery.firstError() == null) {
          inference.diagnostics.report(omitted.withNote("define it, as `?` if any value will do"));
        }
        Identifier name = new Identifier(field.name(), span);
        value = checkField(name, new Expr.DontCare(span), struct.schemeOf(field, type));
      }
      fields.add(value);
    }
    return new Core.Struct(type, fields);
  }
}
