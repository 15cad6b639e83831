/**
 * What a host uses to pass text as data and to say how far scripts may reach into its objects. It knows no language.
 */
@NullMarked
package io.swfscript.bindings;

import org.jspecify.annotations.NullMarked;
