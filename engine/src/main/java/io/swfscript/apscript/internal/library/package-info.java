/**
 * APScript's built-in functions and its {@code movie} object, in tables that checks, hints and the reference follow. It
 * uses the values, swf-io's builders and the core.
 */
@NullMarked
package io.swfscript.apscript.internal.library;

import org.jspecify.annotations.NullMarked;
