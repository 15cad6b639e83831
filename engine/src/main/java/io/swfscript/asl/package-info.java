/**
 * What a host can ask about an ASL script before the engine {@code asl} runs it. It may use all packages beneath it.
 */
@NullMarked
package io.swfscript.asl;

import org.jspecify.annotations.NullMarked;
