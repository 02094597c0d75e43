package dev.gavel.ir.netlist;

/**
 * Where the words of one of the source's pipelined RAMs lie, each in the low bits of a cell's word.
 * A RAM that was copied has several placements.
 *
 * @param base the address in the cell of the RAM's first word
 */
public record Placement(String instance, String cell, long base) {}
