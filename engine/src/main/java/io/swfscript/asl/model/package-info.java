/**
 * An Anim8or project as scripts and Java hosts see it: objects, materials, figures and scenes. Each part is a view of
 * its chunk of the file, so saving keeps whatever is not modelled. A project belongs to one thread at a time; setters
 * clamp to the supported range and throw {@link java.lang.IllegalArgumentException} for a number that cannot be saved.
 */
@NullMarked
package io.swfscript.asl.model;

import org.jspecify.annotations.NullMarked;
