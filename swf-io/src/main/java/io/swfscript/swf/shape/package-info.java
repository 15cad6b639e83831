/** Vector shapes as a file stores them: styles, and edges in twips. Shapes have no ids, so movies can share them. */
@NullMarked
package io.swfscript.swf.shape;

import org.jspecify.annotations.NullMarked;
