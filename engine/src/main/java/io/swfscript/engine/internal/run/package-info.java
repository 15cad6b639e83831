/** All that one evaluation owns, whatever its language: settings, limits, bindings, files and warnings. */
@NullMarked
package io.swfscript.engine.internal.run;

import org.jspecify.annotations.NullMarked;
