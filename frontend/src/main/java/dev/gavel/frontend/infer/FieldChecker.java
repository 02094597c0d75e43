package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.types.Notation;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Selects and updates fields, which are told apart by the type they are selected from. */
final class FieldChecker {
  /** Bounds the reads of an interface whose {@code _read} gives another like it. */
  private static final int MOST_READS = 16;

  private final Inference inference;

  FieldChecker(Inference inference) {
    this.inference = inference;
  }

  TypeDecl.@Nullable Struct structOf(Type type) {
    return inference.scope.packages().declarationOf(type) instanceof TypeDecl.Struct struct
        ? struct
        : null;
  }

  /** Whether {@code type} is known to be an interface with this method. */
  boolean hasMethod(Type type, String method) {
    TypeDecl.Struct struct = structOf(type);
    return struct != null && struct.isInterface() && struct.field(method) != null;
  }

  boolean isInterface(Type type) {
    TypeDecl.Struct struct = structOf(type);
    return struct != null && struct.isInterface();
  }

  boolean isReadable(Type type) {
    return hasMethod(type, PreludeCalls.READ);
  }

  /** Reads {@code value} if it is a register or the like, and {@code expected} is not. */
  Typed readFor(Typed value, Type expected, Span span) {
    Typed result = value;
    for (int i = 0; i < MOST_READS && isReadable(result.type()) && !isReadable(expected); i++) {
      result = method(result, PreludeCalls.READ, span);
    }
    return result;
  }

  /** Selects a method that {@link #hasMethod} has found. */
  Typed method(Typed subject, String name, Span span) {
    TypeDecl.Struct struct = Objects.requireNonNull(structOf(subject.type()));
    return field(subject, struct, Objects.requireNonNull(struct.field(name)), span);
  }

  private Typed field(Typed subject, TypeDecl.Struct struct, FieldDecl field, Span span) {
    Core core = new Core.Select(subject.core(), field.index(), field.name(), span);
    Typed selected = inference.instantiate(core, struct.schemeOf(field, subject.type()), span);
    if (struct.span().isInUserSource() && mentionsSizeOf(field.scheme().type())) {
      inference.definitions.requireMeaning(selected.type(), span);
    }
    return selected;
  }

  private static boolean mentionsSizeOf(Type type) {
    return Types.mentions(type, TypeFunction.SIZE_OF.constructor());
  }

  Core checkSelect(Expr.Select select, Type expected, boolean read) {
    Typed subject = inference.expressions.inferSubject(select.base());
    if (select.base() instanceof Expr.Apply && isReadable(subject.type())) {
      // The result of a call is never read, so the field must be the register's own.
      requireField(requireStruct(subject.type(), select.field()), select.field());
    }
    Typed selected = select(subject, select.field(), select.span());
    Typed result = read ? readFor(selected, expected, select.span()) : selected;
    boolean lacksArguments = Types.isFunction(result.type()) && !Types.isFunction(expected);
    TypeFault fault = lacksArguments ? TypeFault.MISSING_ARGUMENTS : TypeFault.MISMATCH;
    inference.unify(expected, result.type(), select.span(), fault);
    return result.core();
  }

  /** Selects a field, or puts that off until the subject's type is known. */
  Typed select(Typed subject, Identifier name, Span span) {
    if (discover(subject.type(), name)) {
      return selectKnown(subject, name, span);
    }
    Core.Hole hole = inference.holes.open();
    Type type = inference.freshType();
    await(
        subject.type(),
        name,
        () -> {
          Typed selected = selectKnown(subject, name, span);
          boolean read = Constraints.isKnown(type);
          inference.holes.fill(hole, inference.expressions.fit(selected, type, read, span));
        });
    return new Typed(hole, type);
  }

  /** Tries to learn a type that has the field {@code name}; returns whether it is now known. */
  private boolean discover(Type type, Identifier name) {
    if (inference.constraints.learn(type)) {
      return true;
    }
    List<TypeDecl> owners = owners(name);
    if (owners.isEmpty()) {
      throw TypeFault.UNKNOWN_FIELD.error(name.span(), name.text());
    }
    if (owners.size() == 1) {
      inference.unify(inference.freshInstance(owners.get(0)), type, name.span());
    }
    return owners.size() == 1;
  }

  private List<TypeDecl> owners(Identifier name) {
    List<TypeDecl> owners =
        new ArrayList<>(inference.scope.structsWith(name.qualifier(), name.text()));
    owners.addAll(inference.scope.unionsWith(name.qualifier(), name.text()));
    return owners;
  }

  private void await(Type type, Identifier name, Runnable step) {
    inference.constraints.whenKnown(
        type,
        step,
        () -> {
          throw TypeFault.AMBIGUOUS_FIELD.error(name.span(), name.text(), names(owners(name)));
        });
  }

  static String names(List<? extends TypeDecl> types) {
    StringJoiner names = new StringJoiner(", ");
    for (TypeDecl type : types) {
      names.add(type.name().toString());
    }
    return names.toString();
  }

  private Typed selectKnown(Typed whole, Identifier name, Span span) {
    Typed subject = whole;
    for (int i = 0; i < MOST_READS && isReadable(subject.type()); i++) {
      if (hasMethod(subject.type(), name.text())) {
        break;
      }
      subject = method(subject, PreludeCalls.READ, span);
      if (!Constraints.isKnown(subject.type())) {
        return select(subject, name, span);
      }
    }
    ConstructorChecker.Use member = unionMember(subject.type(), name);
    if (member != null) {
      return inference.patterns.payloadOf(subject, member, span);
    }
    TypeDecl.Struct struct = requireStruct(subject.type(), name);
    return field(subject, struct, requireField(struct, name), span);
  }

  private ConstructorChecker.@Nullable Use unionMember(Type type, Identifier name) {
    if (inference.scope.packages().declarationOf(type) instanceof TypeDecl.Union union) {
      ConstructorDecl member = union.constructor(name.text());
      if (member != null) {
        requireVisible(union, name);
        return new ConstructorChecker.Use(member, union.payloadOf(member, type));
      }
    }
    return null;
  }

  TypeDecl.Struct requireStruct(Type type, Identifier field) {
    TypeDecl.Struct struct = structOf(type);
    if (struct == null) {
      throw inference.error(TypeFault.NOT_A_STRUCT, field.span(), type, field.text());
    }
    return struct;
  }

  FieldDecl requireField(TypeDecl.Struct struct, Identifier name) {
    FieldDecl field = struct.field(name.text());
    if (field == null
        || (name.qualifier() != null
            && owners(name).stream().noneMatch(owner -> owner.name().equals(struct.name())))) {
      throw MemberAdvice.addTo(
          TypeFault.NO_SUCH_FIELD.error(name.span(), struct.name().name(), name.text()),
          struct,
          name.text());
    }
    requireVisible(struct, name);
    return field;
  }

  private void requireVisible(TypeDecl owner, Identifier member) {
    QualifiedName name = owner.name();
    if (inference.scope.isMemberVisible(name, member.text(), member.qualifier() != null)) {
      return;
    }
    TypeDecl imported = inference.scope.findType(null, name.name());
    throw imported != null && imported.name().equals(name)
        ? TypeFault.ABSTRACT_TYPE.error(member.span(), member.text(), name.name())
        : TypeFault.TYPE_NOT_IMPORTED.error(
            member.span(),
            member.text(),
            name.name(),
            Notation.at(member.span()).importOf(name.packageName()));
  }

  Core checkUpdate(Expr.FieldUpdate update, Type expected) {
    Identifier name = update.field();
    Typed whole = inference.expressions.inferSubject(update.base());
    Core base =
        inference.expressions.fit(
            whole, expected, !hasMethod(whole.type(), name.text()), update.base().span());
    Scheme scheme = schemeToUpdate(expected, name);
    Core value = inference.structs.checkField(name, update.value(), scheme);
    return updated(new Typed(base, expected), name, value, update.span());
  }

  /** Returns the function from a new value of a field to the updated whole. */
  Typed updater(Typed whole, Identifier name, Span span) {
    Type field = schemeToUpdate(whole.type(), name).type();
    Variable value = inference.newVariable("$field");
    Core function =
        new Core.Lambda(List.of(value), updated(whole, name, new Core.Local(value), span));
    return new Typed(function, Types.function(field, whole.type()));
  }

  private Scheme schemeToUpdate(Type whole, Identifier name) {
    if (!discover(whole, name)) {
      throw TypeFault.AMBIGUOUS_FIELD.error(name.span(), name.text(), names(owners(name)));
    }
    ConstructorChecker.Use member = unionMember(whole, name);
    if (member != null) {
      return Scheme.monomorphic(member.payload());
    }
    TypeDecl.Struct struct = requireStruct(whole, name);
    return struct.schemeOf(requireField(struct, name), whole);
  }

  private Core updated(Typed whole, Identifier name, Core value, Span span) {
    Type type = whole.type();
    ConstructorChecker.Use member = unionMember(type, name);
    if (member != null) {
      return new Core.Construct(type, member.declaration().index(), name.text(), value);
    }
    int index = requireField(requireStruct(type, name), name).index();
    return new Core.Update(type, whole.core(), index, value, span);
  }
}
