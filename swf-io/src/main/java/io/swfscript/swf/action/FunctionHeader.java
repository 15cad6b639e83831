package io.swfscript.swf.action;

import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfStrings;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What a function is called and how it gets its arguments.
 *
 * @param name empty for a function that is pushed instead of named
 * @param registerCount how many registers it has of its own; 0 for the older form, which has none
 */
public record FunctionHeader(String name, List<Parameter> parameters, int registerCount, Set<Flag> flags) {
    /** An argument goes to {@code register}, or if that is 0 to a variable. */
    public record Parameter(String name, int register) {
        public Parameter {
            SwfStrings.check("the parameter's name", name);
            Limit.REGISTER.check(register);
        }
    }

    /** Preloaded values fill the registers from 1, in this order. A suppressed one gets no variable. */
    public enum Flag {
        PRELOAD_THIS(0x001),
        PRELOAD_ARGUMENTS(0x004),
        PRELOAD_SUPER(0x010),
        PRELOAD_ROOT(0x040),
        PRELOAD_PARENT(0x080),
        PRELOAD_GLOBAL(0x100),
        SUPPRESS_THIS(0x002),
        SUPPRESS_ARGUMENTS(0x008),
        SUPPRESS_SUPER(0x020);

        final int mask;

        Flag(int mask) {
            this.mask = mask;
        }
    }

    public FunctionHeader {
        SwfStrings.check("the function's name", name);
        Limit.REGISTER_COUNT.check(registerCount);
        parameters = List.copyOf(parameters);
        flags = Collections.unmodifiableSet(flags.isEmpty() ? EnumSet.noneOf(Flag.class) : EnumSet.copyOf(flags));
    }

    /** Whether it needs the newer form. */
    public boolean usesRegisters() {
        return registerCount > 0
                || !flags.isEmpty()
                || parameters.stream().anyMatch(parameter -> parameter.register() != 0);
    }
}
