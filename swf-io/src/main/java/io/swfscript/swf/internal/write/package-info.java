/** Encodes the model as SWF bytes, each tag in its smallest form. It uses the model and knows nothing of builders. */
@NullMarked
package io.swfscript.swf.internal.write;

import org.jspecify.annotations.NullMarked;
