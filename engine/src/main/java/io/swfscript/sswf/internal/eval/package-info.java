/**
 * Compiles the syntax tree into a tree of nodes, with names resolved to slots and fields to handlers, and evaluates
 * that. Nodes are immutable; all state of a run hangs from its {@code Frame}s. It uses every other SSWF package.
 */
@NullMarked
package io.swfscript.sswf.internal.eval;

import org.jspecify.annotations.NullMarked;
