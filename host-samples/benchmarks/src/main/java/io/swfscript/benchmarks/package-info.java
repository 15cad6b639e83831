/**
 * Measures the engines beside their peers, in one run. It uses the engines' public API, with the limits on. Each kind
 * of work is a {@code Comparison}, whose sides must agree before they are timed.
 */
@NullMarked
package io.swfscript.benchmarks;

import org.jspecify.annotations.NullMarked;
