package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds what a top-level name stands for: its code, a summary of it, or a separate module. */
final class Linker {
  private record Definition(Core body, Environment scope, Thunk value) {}

  private final Machine machine;
  private final Subject subject;
  private final Context start;
  private final Natives natives;
  private final Map<QualifiedName, Definition> definitions = new HashMap<>();
  private final Map<QualifiedName, Thunk> standIns = new HashMap<>();

  Linker(Machine machine, Subject subject, Context start) {
    this.machine = machine;
    this.subject = subject;
    this.start = start;
    this.natives = new Natives(machine);
  }

  /** The environment of code that belongs to no definition. */
  Environment outermost() {
    return Environment.of(new Environment.Owner(subject.owner(), false, false));
  }

  Value find(QualifiedName name, Environment namer) {
    Definition definition = definitions.computeIfAbsent(name, this::load);
    Thunk standIn = standIns.get(name);
    if (standIn != null) {
      return machine.force(standIn);
    }
    if (definition.body() instanceof Core.Primitive primitive) {
      return builtin(name, primitive.typeCount() + primitive.arity(), natives.primitive(name));
    }
    Function<NativeCall, Value> summary = natives.summary(name);
    if (summary != null && !name.equals(subject.owner())) {
      ValueDecl declaration = machine.packages.value(name);
      int arity = NativeCall.implicitCount(declaration.scheme()) + declaration.parameters().size();
      return new Callable.Native(
          arity, given -> summary.apply(new NativeCall(machine, declaration, given, namer)));
    }
    return code(name, namer);
  }

  /** Returns a definition's own code, even if it has a summary. */
  Value code(QualifiedName name, Environment namer) {
    Definition definition = definitions.computeIfAbsent(name, this::load);
    Core body = definition.body();
    return body instanceof Core.Lambda || body instanceof Core.TypeLambda
        ? Callable.Closure.of(body, definition.scope(), namer, name)
        : machine.force(definition.value());
  }

  private Value builtin(QualifiedName name, int arity, Function<NativeCall, Value> body) {
    ValueDecl declaration = machine.packages.value(name);
    Function<List<Thunk>, Value> call =
        given -> body.apply(new NativeCall(machine, declaration, given, outermost()));
    return arity == 0 ? call.apply(List.of()) : new Callable.Native(arity, call);
  }

  private Definition load(QualifiedName name) {
    CompiledPackage owner = Objects.requireNonNull(machine.packages.find(name.packageName()));
    boolean isSubject = name.equals(subject.owner());
    boolean isSibling = !name.isInPrelude() && owner.name().equals(subject.owner().packageName());
    boolean isVisible = isSubject || isSibling || !owner.isLibrary();
    Environment scope = Environment.of(new Environment.Owner(name, isSubject, isVisible));
    Thunk standIn =
        isSubject || owner.isLibrary() ? null : standIn(machine.packages.findValue(name));
    if (standIn != null) {
      standIns.put(name, standIn);
    }
    Core body = machine.packages.body(name);
    // A constant is shared by all its uses, and blames the first.
    Context context = start.at(machine.context().own(), machine.context().site());
    return new Definition(
        body, scope, Thunk.deferred(context, () -> machine.interpreter.evaluate(body, scope)));
  }

  /** A synthesized module is checked by itself; to its parent it is so many ports. */
  private @Nullable Thunk standIn(@Nullable ValueDecl declaration) {
    if (declaration == null
        || !Subject.isSynthesized(declaration)
        || machine.settings.countsCosts()) {
      return null;
    }
    String name = declaration.name().name();
    Origin origin = Origin.source(declaration.span(), "`" + name + "` is synthesized apart", null);
    Source source = new Source(Source.Kind.HARDWARE, Staging.signal(origin));
    Scheme scheme = declaration.scheme();
    int implicit = NativeCall.implicitCount(scheme);
    int arity = implicit + Types.parameters(scheme.type()).size();
    boolean isModule = Pragma.find(declaration.pragmas(), "noinline") == null;
    Function<List<Thunk>, Value> call =
        given -> {
          Supplier<Thunk> ports =
              () -> {
                given.subList(implicit, arity).forEach(port -> machine.uses.use(port, source));
                return Thunk.of(machine.unknowns.make(source, name, null));
              };
          return isModule
              ? new Value.Computation(Value.Product.MODULE, ports)
              : machine.force(ports.get());
        };
    return Thunk.deferred(
        start, () -> arity == 0 ? call.apply(List.of()) : new Callable.Native(arity, call));
  }
}
