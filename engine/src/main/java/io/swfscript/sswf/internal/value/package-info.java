/**
 * SSWF's values and its operators on them. A value is an Integer, Long, Double, BigDecimal, Boolean, String,
 * NumericText, {@code Quantity}, {@code SswfObject} or host object. This package uses the syntax's words and the core.
 */
@NullMarked
package io.swfscript.sswf.internal.value;

import org.jspecify.annotations.NullMarked;
