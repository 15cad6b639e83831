/**
 * Bindings, members, elements, calls and conversions of the host's values, as the languages with C's expressions share
 * them. It uses the rest of the core.
 */
@NullMarked
package io.swfscript.engine.internal.host;

import org.jspecify.annotations.NullMarked;
