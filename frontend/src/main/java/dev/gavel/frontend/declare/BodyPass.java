package dev.gavel.frontend.declare;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.infer.BindingChecker;
import dev.gavel.frontend.infer.InferenceOptions;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.types.Scheme;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Has inference check every definition, default and instance method, each on its own. */
final class BodyPass {
  private BodyPass() {}

  static void run(
      PackageState state,
      CheckOptions options,
      List<SignaturePass.Typed> definitions,
      List<OwnInstance> instances) {
    BindingChecker checker =
        new BindingChecker(
            state.scope(),
            state.instances(),
            new InferenceOptions(options.generaliseLocals()),
            state.diagnostics());
    Map<String, Core> bodies = state.own().bodies();
    for (Declaration.Typeclass typeClass : state.declarations(Declaration.Typeclass.class)) {
      checkDefaults(state, checker, typeClass);
    }
    for (OwnInstance instance : instances) {
      state.attempt(
          () ->
              bodies.put(
                  instance.declaration().dictionary().name(),
                  new DictionaryBuilder(state, checker, instance).build()));
    }
    for (SignaturePass.Typed typed : definitions) {
      state.attempt(
          () ->
              bodies.put(
                  typed.binding().name().text(),
                  checker.check(typed.binding(), typed.signature())));
    }
  }

  private static void checkDefaults(
      PackageState state, BindingChecker checker, Declaration.Typeclass written) {
    TypeDecl.TypeClass typeClass = (TypeDecl.TypeClass) state.declared(written);
    List<Variable> self = List.of(Binders.SELF);
    for (Binding binding : written.defaults()) {
      String name = binding.name().text();
      Scheme expected = Objects.requireNonNull(typeClass.method(name)).scheme();
      state.attempt(
          () -> {
            Core body =
                checker.checkMember(
                    binding,
                    expected,
                    Headers.inScope(typeClass.parameters()),
                    List.of(typeClass.predicate()),
                    Binders.uses(self));
            state
                .own()
                .bodies()
                .put(
                    typeClass.defaults().get(name),
                    Binders.abstracted(typeClass.parameters(), self, body));
          });
    }
  }
}
