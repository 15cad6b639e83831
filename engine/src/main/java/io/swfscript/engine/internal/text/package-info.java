/**
 * Conversions between text and values that several languages need. They give the same result in every locale and JDK.
 */
@NullMarked
package io.swfscript.engine.internal.text;

import org.jspecify.annotations.NullMarked;
