package dev.gavel.ir.rules;

/** A port of a Verilog module. A port of width 0 keeps its place here but is never emitted. */
public record Port(String name, int width) {}
