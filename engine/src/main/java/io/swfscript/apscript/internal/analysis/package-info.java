/**
 * What is known of an APScript program before it runs: the variable that each name means, the optimized form of its
 * expressions, and the listing of that. It uses the syntax, the values and the library.
 */
@NullMarked
package io.swfscript.apscript.internal.analysis;

import org.jspecify.annotations.NullMarked;
