/**
 * APScript's values, conversions, operators and formats. A value is null, a Boolean, Long, Double, String, {@code
 * Range}, {@code Time}, {@code ApArray} or {@code ApMap}, a number that keeps its spelling, or an object of the host.
 * It uses the operators of the syntax and the core.
 */
@NullMarked
package io.swfscript.apscript.internal.value;

import org.jspecify.annotations.NullMarked;
