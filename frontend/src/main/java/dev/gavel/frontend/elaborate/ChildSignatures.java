package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.ir.rules.ModuleSignature;
import org.jspecify.annotations.Nullable;

/** Tells the elaborator which definitions are separate Verilog modules, and how they schedule. */
@FunctionalInterface
public interface ChildSignatures {
  /**
   * Returns the scheduled signature of a synthesized module or {@code noinline} function, or null
   * for a definition that is inlined. It is asked about every definition outside the library that a
   * design uses, and may elaborate and schedule the child before it answers.
   */
  @Nullable ModuleSignature find(QualifiedName definition);
}
