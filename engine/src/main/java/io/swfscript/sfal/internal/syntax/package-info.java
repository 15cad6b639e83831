/**
 * SFAL's grammar and syntax tree. It uses only the core.
 */
@NullMarked
package io.swfscript.sfal.internal.syntax;

import org.jspecify.annotations.NullMarked;
