package io.swfscript.actionscript.internal.emit;

import io.swfscript.engine.internal.source.Signature;
import java.util.function.Consumer;

/**
 * A global function that is really an action.
 *
 * @param yields whether it pushes a result
 */
public record Intrinsic(String name, Signature parameters, String help, boolean yields, Consumer<IntrinsicCall> emit) {}
