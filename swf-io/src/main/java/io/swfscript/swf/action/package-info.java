/**
 * AVM1 actions with symbolic labels, and the assembler and disassembler between them and bytecode. It uses only the
 * basic types, so any compiler can target it.
 */
@NullMarked
package io.swfscript.swf.action;

import org.jspecify.annotations.NullMarked;
