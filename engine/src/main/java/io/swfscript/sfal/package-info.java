/**
 * The Simple Flash Animation Language as the engine {@code sfal}. This is its entry point, which may use the packages
 * beneath it.
 */
@NullMarked
package io.swfscript.sfal;

import org.jspecify.annotations.NullMarked;
