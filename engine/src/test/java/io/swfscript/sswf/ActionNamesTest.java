package io.swfscript.sswf;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.swfscript.sswf.internal.object.ActionTypes;
import io.swfscript.swf.Movie;
import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.tag.DoAction;
import io.swfscript.testing.Scripts;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/** Each action without fields, under the name that Transform SWF has for the bytecode that we write. */
class ActionNamesTest {
    private static final String NAMES = """
            next frame=NEXT_FRAME, previous frame=PREV_FRAME, play=PLAY, start=PLAY, stop=STOP, toggle quality=TOGGLE_QUALITY, stop sound=STOP_SOUNDS,
            add cast=INTEGER_ADD, subtract=SUBTRACT, multiply=MULTIPLY, divide=DIVIDE, equal cast=INTEGER_EQUALS, less than cast=INTEGER_LESS,
            logical and=LOGICAL_AND, logical or=LOGICAL_OR, logical not=LOGICAL_NOT, string equal=STRING_EQUALS, string length=STRING_LENGTH,
            sub string=STRING_EXTRACT, pop=POP, integral part=TO_INTEGER, get variable=GET_VARIABLE, set variable=SET_VARIABLE, concatenate=STRING_ADD,
            concatenate string=STRING_ADD, get property=GET_PROPERTY, set property=SET_PROPERTY, duplicate sprite=CLONE_SPRITE, remove sprite=REMOVE_SPRITE,
            trace=TRACE, start drag=START_DRAG, stop drag=END_DRAG, string less than=STRING_LESS, throw=THROW, cast object=CAST, implements=IMPLEMENTS,
            random=RANDOM_NUMBER, mbstring length=MB_STRING_LENGTH, ord=CHAR_TO_ASCII, chr=ASCII_TO_CHAR, get timer=GET_TIME, sub mbstring=MB_STRING_EXTRACT,
            mbord=MB_CHAR_TO_ASCII, mbchr=MB_ASCII_TO_CHAR, delete=DELETE_VARIABLE, delete all=DELETE, set local var=INIT_VARIABLE,
            set local variable=INIT_VARIABLE, call function=EXECUTE_FUNCTION, return=RETURN, modulo=MODULO, new=NAMED_OBJECT, declare local var=NEW_VARIABLE,
            declare local variable=NEW_VARIABLE, declare array=NEW_ARRAY, declare object=NEW_OBJECT, type of=GET_TYPE, get target=GET_TARGET,
            enumerate=ENUMERATE, add=ADD, add typed=ADD, less than=LESS, less than typed=LESS, equal=EQUALS, equal typed=EQUALS, number=TO_NUMBER,
            string=TO_STRING, duplicate=DUPLICATE, swap=SWAP, get member=GET_ATTRIBUTE, set member=SET_ATTRIBUTE, increment=INCREMENT, decrement=DECREMENT,
            call method=EXECUTE_METHOD, new method=NEW_METHOD, instance of=INSTANCEOF, enumerate object=ENUMERATE_OBJECT, and=BITWISE_AND, or=BITWISE_OR,
            xor=BITWISE_XOR, shift left=SHIFT_LEFT, shift right=ARITH_SHIFT_RIGHT, shift right unsigned=SHIFT_RIGHT, strict equal=STRICT_EQUALS,
            greater than=GREATER, greater than typed=GREATER, string greater than=STRING_GREATER, extends=EXTENDS""";

    private static ActionBlock bytecodeOf(String action) throws ScriptException {
        Movie movie = (Movie)
                Scripts.eval("sequence { protect = false; do action { action \"" + action + "\"; }; }", Map.of());
        return ((DoAction) movie.tags().get(0)).actions();
    }

    @Test
    void everyNameInEverySpellingGivesItsAction() throws ScriptException {
        Set<String> tested = new HashSet<>(Set.of("fscommand2", "call frame"));
        for (String pair : NAMES.split(",\\s", -1)) {
            String name = pair.substring(0, pair.indexOf('='));
            tested.add(name);
            for (String joint : List.of(" ", "_", ".", "-", "")) {
                int code = bytecodeOf(name.toUpperCase(Locale.ROOT).replace(" ", joint))
                        .code()
                        .view()
                        .get(0);
                assertThat(name + "=" + com.flagstone.transform.action.BasicAction.fromInt(code), is(pair));
            }
        }
        assertArrayEquals(new byte[] {0x2D, 0}, bytecodeOf("fscommand2").code().toArray());
        assertArrayEquals(
                new byte[] {(byte) 0x9E, 0, 0, 0},
                bytecodeOf("call frame").code().toArray());
        assertThat(
                ActionTypes.all().stream()
                        .filter(action -> action.type().rows().isEmpty())
                        .flatMap(action -> action.names().stream())
                        .collect(Collectors.toSet()),
                is(tested));
    }
}
