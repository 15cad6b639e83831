/**
 * ASL's built-in functions, members and constants, each declared once with its help. The checker and the reference page
 * read them from here. It uses the runtime and the model.
 */
@NullMarked
package io.swfscript.asl.internal.builtin;

import org.jspecify.annotations.NullMarked;
