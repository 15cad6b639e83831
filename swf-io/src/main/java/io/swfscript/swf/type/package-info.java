/**
 * The small values that tags are made of, and the format's limits and versions. Each value is checked when it is made,
 * so whatever exists can be written. This package uses nothing else of the project.
 */
@NullMarked
package io.swfscript.swf.type;

import org.jspecify.annotations.NullMarked;
