/** Reads the markers of a JPEG file, for both the SWF reader and the image importer. It uses nothing else. */
@NullMarked
package io.swfscript.swf.internal.jpeg;

import org.jspecify.annotations.NullMarked;
