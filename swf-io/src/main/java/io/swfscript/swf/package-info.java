/**
 * The {@code Movie}: a header and a list of tags that can be written as a SWF file. It uses the model and the writer.
 */
@NullMarked
package io.swfscript.swf;

import org.jspecify.annotations.NullMarked;
