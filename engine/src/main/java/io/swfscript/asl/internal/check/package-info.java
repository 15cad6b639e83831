/**
 * Checks the types and rules of an ASL script, and lowers it to the form that code is generated from. It uses the
 * syntax tree, the table of built-ins and the runtime that the code will call.
 */
@NullMarked
package io.swfscript.asl.internal.check;

import org.jspecify.annotations.NullMarked;
