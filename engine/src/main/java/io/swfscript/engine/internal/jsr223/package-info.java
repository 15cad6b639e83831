/**
 * The one adapter between {@code javax.script} and the languages. A language gives it a compiler and gets an engine.
 */
@NullMarked
package io.swfscript.engine.internal.jsr223;

import org.jspecify.annotations.NullMarked;
