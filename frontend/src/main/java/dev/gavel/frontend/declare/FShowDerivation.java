package dev.gavel.frontend.declare;

import dev.gavel.frontend.core.Arm;
import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Guard;
import dev.gavel.frontend.core.Pattern;
import dev.gavel.frontend.core.TaskArgument;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Derives {@code FShow}: a value is shown much as BSV source would write it. */
record FShowDerivation(TypeDecl.TypeClass typeClass, DataShape shape, Span span)
    implements Derivation {
  @Override
  public Predicate head() {
    return Predicate.of(typeClass.name(), shape.type());
  }

  @Override
  public List<Predicate> provisos() {
    return shape.eachPartIn(typeClass);
  }

  @Override
  public Core method(FieldDecl method, Predicate head, List<Part> parts) {
    Variable value = Binders.temporary(0);
    Core shown =
        shape.declaration() instanceof TypeDecl.Union union
            ? showUnion(union, head.arguments().get(0), new Core.Local(value), parts)
            : showStruct((TypeDecl.Struct) shape.declaration(), new Core.Local(value), parts);
    return new Core.Lambda(List.of(value), shown);
  }

  private Core showStruct(TypeDecl.Struct struct, Core value, List<Part> parts) {
    List<TaskArgument> pieces = new ArrayList<>();
    // A struct written inside another type is shown as Outer_$member.
    pieces.add(text(struct.name().name().replace("$", "_$") + " {"));
    for (FieldDecl field : struct.fields()) {
      pieces.add(text((field.index() == 0 ? " " : ", ") + field.name() + ": "));
      pieces.add(
          shown(
              parts.get(field.index()), new Core.Select(value, field.index(), field.name(), span)));
    }
    pieces.add(text(" }"));
    return format(pieces);
  }

  private Core showUnion(TypeDecl.Union union, Type type, Core value, List<Part> parts) {
    Variable payload = Binders.temporary(1);
    List<Arm> arms = new ArrayList<>();
    for (ConstructorDecl constructor : union.constructors()) {
      List<TaskArgument> pieces =
          union.isEnum()
              ? List.of(text(constructor.name()))
              : List.of(
                  text("tagged " + constructor.name() + " "),
                  shown(parts.get(constructor.index()), new Core.Local(payload)));
      Pattern pattern =
          new Pattern.Constructor(
              type,
              constructor.index(),
              constructor.name(),
              new Pattern.Bind(payload, new Pattern.Wildcard()));
      arms.add(new Arm(List.of(new Guard.Matches(value, pattern)), format(pieces)));
    }
    return new Core.Match(arms, PreludeTypes.FMT, span);
  }

  private TaskArgument text(String text) {
    return new TaskArgument(
        TaskArgument.Treatment.STRING,
        new Core.StringLiteral(text.replace("%", "%%")),
        PreludeTypes.STRING,
        span);
  }

  private TaskArgument shown(Part part, Core value) {
    FieldDecl method = typeClass.methods().get(0);
    Core show = new Core.Select(part.dictionary(), method.index(), method.name(), span);
    return new TaskArgument(
        TaskArgument.Treatment.FMT,
        new Core.Apply(show, List.of(value), span),
        PreludeTypes.FMT,
        span);
  }

  private Core format(List<TaskArgument> pieces) {
    return new Core.TaskCall("$format", pieces, PreludeTypes.FMT, span);
  }
}
