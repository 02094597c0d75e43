package dev.gavel.driver.build;

import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.ScheduledModule;
import dev.gavel.verilog.EmittedModule;

/** One synthesized module, in its form after each stage. */
public record CompiledModule(RuleModule rules, ScheduledModule scheduled, EmittedModule emitted) {}
