/**
 * Draws shapes in pixels and fills timelines by depth, then links them into a movie with ids and a version. This is
 * the layer that the script languages and Java hosts share. It uses the model and never the writer.
 */
@NullMarked
package io.swfscript.swf.build;

import org.jspecify.annotations.NullMarked;
