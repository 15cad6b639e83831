package io.swfscript.swf.action;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfStrings;
import java.util.Locale;

/** A value that a Push action puts on the stack. */
public sealed interface Operand {
    default Feature requiredFeature() {
        if (this instanceof Text text) {
            return Feature.ACTIONS_4.and(SwfStrings.requiredFeature(text.value()));
        }
        return this instanceof Single ? Feature.ACTIONS_4 : Feature.ACTIONS_5;
    }

    record Text(String value) implements Operand {
        public Text {
            SwfStrings.check("the string", value);
        }

        @Override
        public String toString() {
            return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        }
    }

    /** The only kind of number in SWF 4. */
    record Single(float value) implements Operand {

        @Override
        public String toString() {
            return value + "f";
        }
    }

    record Real(double value) implements Operand {
        @Override
        public String toString() {
            return Double.toString(value);
        }
    }

    record Int(int value) implements Operand {
        @Override
        public String toString() {
            return Integer.toString(value);
        }
    }

    record Register(int number) implements Operand {
        public Register {
            Limit.REGISTER.check(number);
        }

        @Override
        public String toString() {
            return "r" + number;
        }
    }

    /** A string of the constant pool. */
    record Constant(int index) implements Operand {
        public Constant {
            Limit.CONSTANT_INDEX.check(index);
        }

        @Override
        public String toString() {
            return "c" + index;
        }
    }

    /** The values that are their own type. */
    enum Special implements Operand {
        NULL,
        UNDEFINED,
        FALSE,
        TRUE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
