/** The factory through which {@code javax.script} finds SSWF. The language itself is in the packages beneath. */
@NullMarked
package io.swfscript.sswf;

import org.jspecify.annotations.NullMarked;
