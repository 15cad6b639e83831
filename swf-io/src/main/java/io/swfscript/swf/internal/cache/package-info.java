/** Lets an immutable model object or list keep its encoded bytes without knowing the writer. It uses nothing else. */
@NullMarked
package io.swfscript.swf.internal.cache;

import org.jspecify.annotations.NullMarked;
