package dev.gavel.ir.rules;

import dev.gavel.ir.expr.Sort;

/** A parameter of a Verilog module; the width is 0 for strings and reals. */
public record Parameter(String name, Sort sort, int width) {}
