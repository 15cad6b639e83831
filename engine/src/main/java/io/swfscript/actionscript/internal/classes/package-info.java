/**
 * Finds the classes that a script names, inline, in files or in the player, and checks their declarations. It uses the
 * syntax tree.
 */
@NullMarked
package io.swfscript.actionscript.internal.classes;

import org.jspecify.annotations.NullMarked;
