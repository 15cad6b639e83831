/**
 * The machinery of object tables: how an object declares its fields, and how entries are checked against them and
 * handed over. It knows no particular object.
 */
@NullMarked
package io.swfscript.sswf.internal.table;

import org.jspecify.annotations.NullMarked;
