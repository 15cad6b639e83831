package io.swfscript.swf.action;

import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfException;
import io.swfscript.swf.type.SwfStrings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * One item of a flat list of actions. Jumps and the ends of blocks are {@link Label}s in the same list, so a jump can
 * leave a {@code with} or a {@code try}.
 */
public sealed interface Action {
    /** Null for a label and for an unknown action. */
    @Nullable
    Opcode opcode();

    /** The strings that the action holds outside operands. */
    default List<String> strings() {
        return List.of();
    }

    default Feature requiredFeature() {
        Opcode opcode = opcode();
        Feature feature = opcode == null ? Feature.BASIC : opcode.requiredFeature();
        List<String> strings = strings();
        for (int i = 0; i < strings.size(); i++) {
            feature = feature.and(SwfStrings.requiredFeature(strings.get(i)));
        }
        return feature;
    }

    /** A place in the list. Labels are told apart by identity; the name is only for show. */
    final class Label implements Action {
        private final String name;

        /** An identity hash takes a call into the JVM to make, and a script has thousands of labels. */
        private final int hash = ThreadLocalRandom.current().nextInt();

        public Label(String name) {
            this.name = name;
        }

        @Override
        public @Nullable Opcode opcode() {
            return null;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** An action that takes all it needs from the stack. */
    record Plain(@Override Opcode opcode) implements Action {
        public Plain {
            if (opcode.code() >= Opcode.FIRST_WITH_LENGTH && opcode != Opcode.CALL) {
                throw new SwfException(opcode + " needs operands");
            }
        }

        @Override
        public Feature requiredFeature() {
            return opcode.requiredFeature();
        }
    }

    /** GotoFrame, StoreRegister, GetUrl2 or GotoFrame2, whose operand is a frame from 0, a register or flags. */
    record WithNumber(@Override Opcode opcode, int number) implements Action {
        public WithNumber {
            (opcode == Opcode.GOTO_FRAME ? Limit.FRAME_NUMBER : Limit.REGISTER).check(number);
        }
    }

    /** SetTarget and GoToLabel with one string, GetUrl with two, or ConstantPool with any number. */
    record WithStrings(@Override Opcode opcode, @Override List<String> strings) implements Action {
        public WithStrings {
            strings = List.copyOf(strings);
            strings.forEach(text -> SwfStrings.check("the string", text));
        }
    }

    /** It is written as several Push actions if one cannot hold all the values. */
    record Push(List<Operand> values) implements Action {
        public Push {
            values = List.copyOf(values);
        }

        @Override
        public Opcode opcode() {
            return Opcode.PUSH;
        }

        @Override
        public Feature requiredFeature() {
            Feature feature = Feature.ACTIONS_4;
            for (int i = 0; i < values.size(); i++) {
                feature = feature.and(values.get(i).requiredFeature());
            }
            return feature;
        }
    }

    /** Jump or If. */
    record Branch(@Override Opcode opcode, Label target) implements Action {}

    /** The actions up to {@code end} run in the scope of an object from the stack. */
    record With(Label end) implements Action {
        @Override
        public Opcode opcode() {
            return Opcode.WITH;
        }
    }

    /**
     * The actions up to {@code end} are skipped unless a frame has loaded. Without a number, the frame is on the
     * stack.
     */
    record WaitForFrame(@Nullable Integer frame, Label end) implements Action {
        @Override
        public Opcode opcode() {
            return frame == null ? Opcode.WAIT_FOR_FRAME_2 : Opcode.WAIT_FOR_FRAME;
        }
    }

    /**
     * Three blocks in a row. The first must end with a jump to {@code finallyStart} if there is a catch block.
     *
     * @param caught a variable's name or a register's number, or null if there is no catch block
     */
    record Try(@Nullable Operand caught, boolean hasFinally, Label catchStart, Label finallyStart, Label end)
            implements Action {
        @Override
        public Opcode opcode() {
            return Opcode.TRY;
        }

        @Override
        public List<String> strings() {
            return caught instanceof Operand.Text name ? List.of(name.value()) : List.of();
        }
    }

    /** The actions up to {@code end} are the body of a function. */
    record DefineFunction(FunctionHeader header, Label end) implements Action {
        @Override
        public Opcode opcode() {
            return header.usesRegisters() ? Opcode.DEFINE_FUNCTION_2 : Opcode.DEFINE_FUNCTION;
        }

        @Override
        public List<String> strings() {
            List<String> names = new ArrayList<>(List.of(header.name()));
            header.parameters().forEach(parameter -> names.add(parameter.name()));
            return names;
        }
    }

    /** An action that the disassembler does not know or could not make sense of. */
    record Unknown(int code, Bytes operands) implements Action {
        @Override
        public @Nullable Opcode opcode() {
            return null;
        }
    }
}
