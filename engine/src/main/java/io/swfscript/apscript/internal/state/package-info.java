/**
 * Where APScript's static and persistent variables stay between runs. It uses the values and the core.
 */
@NullMarked
package io.swfscript.apscript.internal.state;

import org.jspecify.annotations.NullMarked;
