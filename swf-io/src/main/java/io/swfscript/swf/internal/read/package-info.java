/**
 * Decodes SWF bytes into the model, trusting no length or count that they declare. It uses the model and not the
 * writer.
 */
@NullMarked
package io.swfscript.swf.internal.read;

import org.jspecify.annotations.NullMarked;
