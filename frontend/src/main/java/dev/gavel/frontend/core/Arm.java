package dev.gavel.frontend.core;

import java.util.List;

/** One alternative of a {@link Core.Match}. With no guards it is the default. */
public record Arm(List<Guard> guards, Core body) {}
