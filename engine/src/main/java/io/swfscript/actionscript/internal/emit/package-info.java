/**
 * Turns a resolved script into AVM1 actions for one SWF version. {@code Generator} holds the parts together. Where
 * ECMAScript and the Flash authoring tool differ, it does as the tool did.
 */
@NullMarked
package io.swfscript.actionscript.internal.emit;

import org.jspecify.annotations.NullMarked;
