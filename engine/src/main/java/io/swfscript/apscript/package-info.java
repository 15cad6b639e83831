/**
 * APScript as the engines {@code apscript} and {@code apscript-html}. This is its entry point, which may use the
 * packages beneath it.
 */
@NullMarked
package io.swfscript.apscript;

import org.jspecify.annotations.NullMarked;
