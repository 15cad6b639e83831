/** Places in a script, and the errors and hints that point at them. Every other part of the engine uses it. */
@NullMarked
package io.swfscript.engine.internal.source;

import org.jspecify.annotations.NullMarked;
