package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.types.Type;

/** A checked expression and its type. */
record Typed(Core core, Type type) {}
