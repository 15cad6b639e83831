/**
 * What compiled ASL calls while it runs: the state of a run, arrays, files, the scanner and values from the host. It
 * uses the model, the renderer and the core.
 */
@NullMarked
package io.swfscript.asl.internal.runtime;

import org.jspecify.annotations.NullMarked;
