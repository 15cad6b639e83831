/**
 * ASL's grammar and syntax tree. It uses only the core's PEG helpers and errors.
 */
@NullMarked
package io.swfscript.asl.internal.syntax;

import org.jspecify.annotations.NullMarked;
