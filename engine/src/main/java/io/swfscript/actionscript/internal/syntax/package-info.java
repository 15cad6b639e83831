/** Reads ActionScript 1 and 2 into a tree. It uses the core's PEG helpers, and knows nothing of bytecode or files. */
@NullMarked
package io.swfscript.actionscript.internal.syntax;

import org.jspecify.annotations.NullMarked;
