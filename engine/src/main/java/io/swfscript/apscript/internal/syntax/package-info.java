/**
 * APScript's grammar and syntax tree. It uses only the core.
 */
@NullMarked
package io.swfscript.apscript.internal.syntax;

import org.jspecify.annotations.NullMarked;
