/** The {@code swfscript} command. Like any host, it uses only {@code javax.script} and the engines' public API. */
@NullMarked
package io.swfscript.cli;

import org.jspecify.annotations.NullMarked;
