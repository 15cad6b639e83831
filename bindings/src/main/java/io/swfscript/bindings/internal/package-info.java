/**
 * Reads the members and elements of host objects and calls their methods, within an access policy. It knows neither SWF
 * nor any one language, and reports faults without a position.
 */
@NullMarked
package io.swfscript.bindings.internal;

import org.jspecify.annotations.NullMarked;
