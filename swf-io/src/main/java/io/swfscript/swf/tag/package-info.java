/** The tags of a movie, as passive data. One type stands for all forms of a tag, and the writer picks the form. */
@NullMarked
package io.swfscript.swf.tag;

import org.jspecify.annotations.NullMarked;
