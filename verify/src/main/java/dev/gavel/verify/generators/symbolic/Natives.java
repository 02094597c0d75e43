package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.types.QualifiedName;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The primitives, and summaries of the library functions that walk along a sequence or check a
 * range. Those of the Prelude are listed by their plain names.
 */
final class Natives {
  private final Machine machine;
  private final Map<String, Function<NativeCall, Value>> table = new HashMap<>();

  Natives(Machine machine) {
    this.machine = machine;
    new IntegerNatives(machine).addTo(this);
    new BitNatives(machine).addTo(this);
    new SequenceNatives(machine).addTo(this);
    new Folds(machine).addTo(this);
    new ControlNatives(machine).addTo(this);
    new TextNatives(machine).addTo(this);
  }

  /** Gives one meaning to each of several names, which spaces separate. */
  void add(String names, Function<NativeCall, Value> meaning) {
    for (String name : names.split(" ", -1)) {
      table.put(name, meaning);
    }
  }

  @Nullable Function<NativeCall, Value> summary(QualifiedName name) {
    return table.get(name.isInPrelude() ? name.name() : name.toString());
  }

  Function<NativeCall, Value> primitive(QualifiedName name) {
    Function<NativeCall, Value> known = summary(name);
    if (known != null) {
      return known;
    }
    return name.isInPrelude() ? call -> unknown(machine, call, Phrases.UNKNOWN) : this::foreign;
  }

  /** Uses the arguments of a primitive that is not modelled, and gives an unknown constant. */
  static Opaque unknown(Machine machine, NativeCall call, String name) {
    Staging staging = Staging.CONSTANT;
    for (Thunk argument : call.arguments()) {
      staging = staging.join(machine.uses.use(argument, Source.ANYWHERE));
    }
    return new Opaque(Source.forgotten(staging), name, null, null);
  }

  private Value foreign(NativeCall call) {
    String reason = "`" + call.name() + "` is a C function, which is called at run time";
    Origin origin = Origin.source(machine.context().site(), reason, null);
    Source source = new Source(Source.Kind.HARDWARE, Staging.signal(origin));
    call.arguments().forEach(argument -> machine.uses.use(argument, source));
    return machine.unknowns.make(source, call.name(), null);
  }
}
