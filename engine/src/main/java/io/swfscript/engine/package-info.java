/**
 * What the engines offer beyond {@code javax.script}: attribute names, script files, and errors in parts. A host can do
 * without all of it. It uses nothing else of the engine.
 */
@NullMarked
package io.swfscript.engine;

import org.jspecify.annotations.NullMarked;
