package dev.gavel.verify.flat;

import dev.gavel.ir.rules.Instance;
import dev.gavel.verify.model.Primitive;
import java.util.List;

/**
 * One state element of a {@link FlatDesign}.
 *
 * @param index its place in {@link FlatDesign#elements()}
 * @param name its path and its own name, joined by dots
 * @param path the synthesized instances that hold it, outermost first
 * @param instance as its own module has it
 * @param isReset whether the design's reset reaches it
 */
public record Element(
    int index,
    String name,
    List<String> path,
    Instance instance,
    Primitive primitive,
    boolean isReset) {}
