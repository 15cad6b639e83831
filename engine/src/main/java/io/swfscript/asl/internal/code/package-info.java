/**
 * A small typed form of programs over ints, floats and references, and its translation to a JVM class. It uses ASM and
 * the core's limits and errors, and knows nothing of ASL's types or built-ins.
 */
@NullMarked
package io.swfscript.asl.internal.code;

import org.jspecify.annotations.NullMarked;
