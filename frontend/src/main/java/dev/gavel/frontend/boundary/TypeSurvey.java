package dev.gavel.frontend.boundary;

import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.rules.SourceTypes;
import dev.gavel.ir.rules.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Notes the types of a module's instances and methods as it is elaborated. */
public final class TypeSurvey implements SourceTypes {
  private final BitLayouts layouts;
  private final Map<String, Type> declared = new HashMap<>();
  private final Map<String, Shape> imported = new HashMap<>();
  private final Map<String, Shape.Method> methods = new HashMap<>();

  TypeSurvey(GroundSolver solver, Packages packages) {
    layouts = new BitLayouts(solver, packages);
  }

  /** The interface of an instantiation. Of several with one name, the outermost counts. */
  public void noteDeclared(String instance, Type provided) {
    declared.putIfAbsent(instance, provided);
  }

  void noteInstance(String instance, Shape provided) {
    imported.put(instance, provided);
  }

  void noteOwn(Shape provided) {
    for (Shape.Leaf leaf : provided.leaves()) {
      if (leaf instanceof Shape.Method method) {
        methods.put(method.place().name(), method);
      }
    }
  }

  @Override
  public @Nullable ValueType contentsOf(String instance) {
    List<Shape.Packed> written = argumentsOfWriter(instance);
    return written.isEmpty() ? null : layout(instance, written.get(written.size() - 1), 1);
  }

  @Override
  public @Nullable ValueType addressOf(String instance) {
    List<Shape.Packed> written = argumentsOfWriter(instance);
    return written.size() < 2 ? null : layout(instance, written.get(written.size() - 2), 0);
  }

  /** Every primitive's first method with arguments ends them with any address, then the data. */
  private List<Shape.Packed> argumentsOfWriter(String instance) {
    Shape shape = imported.get(instance);
    for (Shape.Leaf leaf : shape == null ? List.<Shape.Leaf>of() : shape.leaves()) {
      if (leaf instanceof Shape.Method method && !method.arguments().isEmpty()) {
        return method.arguments();
      }
    }
    return List.of();
  }

  /** Memories are imported at plain bits, and get their types from a wrapper. */
  private @Nullable ValueType layout(String instance, Shape.Packed packed, int position) {
    Type wrapper = declared.get(instance);
    List<Type> arguments = wrapper == null ? List.of() : wrapper.arguments();
    // The interface may come wrapped in the context of its module.
    while (arguments.size() == 1 && layouts.of(arguments.get(0)) == null) {
      arguments = arguments.get(0).arguments();
    }
    if (packed.type().is(PreludeTypes.BIT) && !arguments.isEmpty()) {
      return layouts.of(arguments.get(Math.min(position, arguments.size() - 1)));
    }
    return layouts.of(packed.type());
  }

  @Override
  public @Nullable ValueType argumentOf(String method, int index) {
    Shape.Method own = methods.get(method);
    return own == null ? null : layouts.of(own.arguments().get(index).type());
  }

  @Override
  public @Nullable ValueType resultOf(String method) {
    Shape.Method own = methods.get(method);
    return own == null || own.result() == null ? null : layouts.of(own.result().type());
  }
}
