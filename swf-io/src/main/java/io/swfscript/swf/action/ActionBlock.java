package io.swfscript.swf.action;

import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.SwfException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bytecode of a list of actions, with the zero byte that ends it. */
public final class ActionBlock {
    private final Bytes code;
    private final Feature requiredFeature;

    ActionBlock(Bytes code, Feature requiredFeature) {
        this.code = code;
        this.requiredFeature = requiredFeature;
    }

    /**
     * Assembles {@code actions}. A jump that is too long goes by way of further jumps where it can.
     *
     * @throws ActionException if something does not fit
     */
    public static ActionBlock assemble(List<Action> actions) {
        return JumpBridges.bridged(new ActionLayout(new ArrayList<>(actions), null))
                .toBlock();
    }

    /**
     * As {@link #assemble}, but neighboring pushes become one, and repeated strings move into a constant pool until
     * that is full. The actions must not have a pool of their own.
     */
    public static ActionBlock assembleCompactly(List<Action> actions) {
        List<Action> all = new ArrayList<>(actions);
        return JumpBridges.bridged(new ActionLayout(all, new ConstantPool(all))).toBlock();
    }

    /**
     * Takes bytecode as it is, and adds the zero byte if that is missing.
     *
     * @throws SwfException if an action runs past the end
     */
    public static ActionBlock of(Bytes code) {
        return new Disassembler(code).toBlock();
    }

    public Bytes code() {
        return code;
    }

    public List<Action> disassemble() {
        return new Disassembler(code).toActions();
    }

    public Feature requiredFeature() {
        return requiredFeature;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ActionBlock that && code.equals(that.code);
    }

    @Override
    public int hashCode() {
        return code.hashCode();
    }

    @Override
    public String toString() {
        return "ActionBlock[" + code + "]";
    }
}
