package io.swfscript.swf.action;

import io.swfscript.swf.type.Feature;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The actions of AVM1, by the specification's names, each with the first SWF version that has it. */
public enum Opcode {
    NEXT_FRAME(0x04, 1),
    PREVIOUS_FRAME(0x05, 1),
    PLAY(0x06, 1),
    STOP(0x07, 1),
    TOGGLE_QUALITY(0x08, 1),
    STOP_SOUNDS(0x09, 2),
    ADD(0x0A, 4),
    SUBTRACT(0x0B, 4),
    MULTIPLY(0x0C, 4),
    DIVIDE(0x0D, 4),
    EQUALS(0x0E, 4),
    LESS(0x0F, 4),
    AND(0x10, 4),
    OR(0x11, 4),
    NOT(0x12, 4),
    STRING_EQUALS(0x13, 4),
    STRING_LENGTH(0x14, 4),
    STRING_EXTRACT(0x15, 4),
    POP(0x17, 4),
    TO_INTEGER(0x18, 4),
    GET_VARIABLE(0x1C, 4),
    SET_VARIABLE(0x1D, 4),
    SET_TARGET_2(0x20, 4),
    STRING_ADD(0x21, 4),
    GET_PROPERTY(0x22, 4),
    SET_PROPERTY(0x23, 4),
    CLONE_SPRITE(0x24, 4),
    REMOVE_SPRITE(0x25, 4),
    TRACE(0x26, 4),
    START_DRAG(0x27, 4),
    END_DRAG(0x28, 4),
    STRING_LESS(0x29, 4),
    THROW(0x2A, 7),
    CAST_OP(0x2B, 7),
    IMPLEMENTS_OP(0x2C, 7),
    FS_COMMAND_2(0x2D, 4),
    RANDOM_NUMBER(0x30, 4),
    MB_STRING_LENGTH(0x31, 4),
    CHAR_TO_ASCII(0x32, 4),
    ASCII_TO_CHAR(0x33, 4),
    GET_TIME(0x34, 4),
    MB_STRING_EXTRACT(0x35, 4),
    MB_CHAR_TO_ASCII(0x36, 4),
    MB_ASCII_TO_CHAR(0x37, 4),
    DELETE(0x3A, 5),
    DELETE_2(0x3B, 5),
    DEFINE_LOCAL(0x3C, 5),
    CALL_FUNCTION(0x3D, 5),
    RETURN(0x3E, 5),
    MODULO(0x3F, 5),
    NEW_OBJECT(0x40, 5),
    DEFINE_LOCAL_2(0x41, 5),
    INIT_ARRAY(0x42, 5),
    INIT_OBJECT(0x43, 5),
    TYPE_OF(0x44, 5),
    TARGET_PATH(0x45, 5),
    ENUMERATE(0x46, 5),
    ADD_2(0x47, 5),
    LESS_2(0x48, 5),
    EQUALS_2(0x49, 5),
    TO_NUMBER(0x4A, 5),
    TO_STRING(0x4B, 5),
    PUSH_DUPLICATE(0x4C, 5),
    STACK_SWAP(0x4D, 5),
    GET_MEMBER(0x4E, 5),
    SET_MEMBER(0x4F, 5),
    INCREMENT(0x50, 5),
    DECREMENT(0x51, 5),
    CALL_METHOD(0x52, 5),
    NEW_METHOD(0x53, 5),
    INSTANCE_OF(0x54, 6),
    ENUMERATE_2(0x55, 6),
    BIT_AND(0x60, 5),
    BIT_OR(0x61, 5),
    BIT_XOR(0x62, 5),
    BIT_L_SHIFT(0x63, 5),
    BIT_R_SHIFT(0x64, 5),
    BIT_UR_SHIFT(0x65, 5),
    STRICT_EQUALS(0x66, 6),
    GREATER(0x67, 6),
    STRING_GREATER(0x68, 6),
    EXTENDS(0x69, 7),
    GOTO_FRAME(0x81, 1),
    GET_URL(0x83, 1),
    STORE_REGISTER(0x87, 5),
    CONSTANT_POOL(0x88, 5),
    WAIT_FOR_FRAME(0x8A, 1),
    SET_TARGET(0x8B, 3),
    GO_TO_LABEL(0x8C, 3),
    WAIT_FOR_FRAME_2(0x8D, 4),
    DEFINE_FUNCTION_2(0x8E, 7),
    TRY(0x8F, 7),
    WITH(0x94, 5),
    PUSH(0x96, 4),
    JUMP(0x99, 4),
    GET_URL_2(0x9A, 4),
    DEFINE_FUNCTION(0x9B, 5),
    IF(0x9D, 4),
    CALL(0x9E, 4),
    GOTO_FRAME_2(0x9F, 4);

    /** From this code on, an action has a length and operands. */
    static final int FIRST_WITH_LENGTH = 0x80;

    private static final @Nullable Opcode[] BY_CODE = new Opcode[256];

    static {
        for (Opcode opcode : values()) {
            BY_CODE[opcode.code] = opcode;
        }
    }

    private final int code;
    private final Feature requiredFeature;

    Opcode(int code, int version) {
        this.code = code;
        this.requiredFeature = featureOf(version);
    }

    static @Nullable Opcode of(int code) {
        return BY_CODE[code];
    }

    public int code() {
        return code;
    }

    public Feature requiredFeature() {
        return requiredFeature;
    }

    private static Feature featureOf(int version) {
        return switch (version) {
            case 1 -> Feature.BASIC;
            case 2 -> Feature.ACTIONS_2;
            case 3 -> Feature.ACTIONS_3;
            case 4 -> Feature.ACTIONS_4;
            case 5 -> Feature.ACTIONS_5;
            case 6 -> Feature.ACTIONS_6;
            default -> Feature.ACTIONS_7;
        };
    }

    /** The specification's spelling, such as GetVariable. */
    @Override
    public String toString() {
        return Arrays.stream(name().split("_", -1))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
    }
}
