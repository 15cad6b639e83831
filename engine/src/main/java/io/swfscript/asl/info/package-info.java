/**
 * What the directives of an ASL script declare, as plain data for hosts. It uses nothing else.
 */
@NullMarked
package io.swfscript.asl.info;

import org.jspecify.annotations.NullMarked;
