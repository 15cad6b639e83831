/**
 * SSWF's objects, one file each: the table of its fields, and what it makes of them. They turn values into the model of
 * swf-io and know nothing of names or scopes.
 */
@NullMarked
package io.swfscript.sswf.internal.object;

import org.jspecify.annotations.NullMarked;
