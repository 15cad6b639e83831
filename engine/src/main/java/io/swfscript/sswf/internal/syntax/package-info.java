/** SSWF's words, its grammar and its syntax tree. It uses the core's PEG helpers and knows nothing of evaluation. */
@NullMarked
package io.swfscript.sswf.internal.syntax;

import org.jspecify.annotations.NullMarked;
