/** The tables of SSWF's built-in functions and predefined names. They use values and know nothing of scopes. */
@NullMarked
package io.swfscript.sswf.internal.builtin;

import org.jspecify.annotations.NullMarked;
