/**
 * Compiles an APScript program to closures, and runs it. It may use all other packages of the language.
 */
@NullMarked
package io.swfscript.apscript.internal.eval;

import org.jspecify.annotations.NullMarked;
