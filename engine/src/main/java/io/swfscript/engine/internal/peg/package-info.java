/**
 * Helpers that make a grammar of Parboiled's core matchers read like a grammar. Rules are stateless, so threads share
 * them.
 */
@NullMarked
package io.swfscript.engine.internal.peg;

import org.jspecify.annotations.NullMarked;
