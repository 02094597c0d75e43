/** The rule IR: a module as state instances, rules and methods, before it is scheduled. */
@NullMarked
package dev.gavel.ir.rules;

import org.jspecify.annotations.NullMarked;
