package io.swfscript.swf.action;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.sameInstance;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.SwfException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ActionBlockTest {
    private static String hex(Action... actions) {
        return HexFormat.of()
                .formatHex(ActionBlock.assemble(List.of(actions)).code().toArray());
    }

    private static Action push(Operand... values) {
        return new Action.Push(List.of(values));
    }

    @Test
    void everyListEndsWithAZeroByte() {
        assertThat(hex(), is("00"));
        assertThat(ActionBlock.of(Bytes.copyOf(new byte[] {7})).code(), is(Bytes.copyOf(new byte[] {7, 0})));
    }

    @Test
    void theHalvesOfADoubleAreSwapped() {
        // 0.1 is 3FB99999 9999999A.
        assertThat(hex(push(new Operand.Real(0.1))), is("960900" + "06" + "9999b93f" + "9a999999" + "00"));
    }

    @Test
    void jumpsAndBlocksCountFromTheEndOfTheirAction() {
        Action.Label top = new Action.Label("top");
        Action.Label end = new Action.Label("end");
        assertThat(
                hex(top, new Action.With(end), new Action.Branch(Opcode.IF, top), end),
                is("9402000500" + "9d0200f6ff" + "00"));
    }

    @Test
    void aFunctionWithRegistersTakesTheSecondForm() {
        Action.Label end = new Action.Label("end");
        FunctionHeader header = new FunctionHeader(
                "f",
                List.of(new FunctionHeader.Parameter("a", 3)),
                4,
                Set.of(
                        FunctionHeader.Flag.PRELOAD_THIS,
                        FunctionHeader.Flag.PRELOAD_GLOBAL,
                        FunctionHeader.Flag.SUPPRESS_SUPER));
        assertThat(
                hex(new Action.DefineFunction(header, end), new Action.Plain(Opcode.RETURN), end),
                is("8e0c00" + "6600" + "0100" + "04" + "2101" + "036100" + "0100" + "3e" + "00"));
    }

    @Test
    void whatIsTooLongIsRefusedWithItsLimit() {
        Action.Label end = new Action.Label("end");
        Action big = push(new Operand.Text("x".repeat(40_000)));
        Action with = new Action.With(end);
        ActionException block = assertThrows(ActionException.class, () -> hex(with, big, big, end));
        assertThat(block.getMessage(), containsString("limit is 65535"));
        assertThat(block.action(), sameInstance(with));
        assertThat(
                assertThrows(ActionException.class, () -> hex(new Action.Branch(Opcode.JUMP, end), big, end))
                        .getMessage(),
                containsString("32767"));
        assertThat(
                assertThrows(ActionException.class, () -> hex(push(new Operand.Text("x".repeat(65_534)))))
                        .getMessage(),
                containsString("65533"));
        assertThrows(SwfException.class, () -> new Operand.Text("a\0"));
    }

    @Test
    void compactCodeJoinsPushesUpToALabelOrAnAction() {
        Action.Label label = new Action.Label("label");
        Action name = push(new Operand.Text("price"));
        List<Action> actions = List.of(
                name,
                name,
                label,
                name,
                push(Operand.Special.NULL),
                new Action.Plain(Opcode.POP),
                name,
                new Action.Branch(Opcode.JUMP, label));
        assertThat(
                HexFormat.of()
                        .formatHex(ActionBlock.assembleCompactly(actions).code().toArray()),
                is("880800" + "0100" + "707269636500" + "960400" + "08000800" + "960300" + "080002" + "17" + "960200"
                        + "0800" + "990200" + "efff" + "00"));
    }

    @Test
    void aWaitCountsJoinedPushesAsOneAction() {
        Action.Label end = new Action.Label("end");
        Action nothing = push(Operand.Special.NULL);
        List<Action> actions =
                List.of(new Action.WaitForFrame(3, end), nothing, nothing, new Action.Plain(Opcode.POP), end);
        assertThat(
                HexFormat.of()
                        .formatHex(ActionBlock.assembleCompactly(actions).code().toArray()),
                is("8a0300" + "0300" + "02" + "960200" + "0202" + "17" + "00"));
    }

    @Test
    void aLongJumpStopsOverAmidPushesThatWouldJoin() {
        Action.Label end = new Action.Label("end");
        List<Action> actions = new ArrayList<>(List.of(new Action.Branch(Opcode.JUMP, end)));
        IntStream.range(0, 20_000).forEach(i -> actions.add(push(new Operand.Int(i))));
        actions.add(end);
        List<Action> read = ActionBlock.assembleCompactly(actions).disassemble();
        int at = 0;
        while (read.get(at) instanceof Action.Branch jump && read.indexOf(jump.target()) + 1 < read.size()) {
            at = read.indexOf(jump.target()) + 1;
        }
        assertThat(read.get(at), is(new Action.Branch(Opcode.JUMP, (Action.Label) read.get(read.size() - 1))));
        assertThat(
                read.stream()
                        .flatMap(action -> action instanceof Action.Push push ? push.values().stream() : Stream.empty())
                        .toList(),
                is(IntStream.range(0, 20_000).mapToObj(Operand.Int::new).toList()));
    }

    @Test
    void aFullPoolLeavesTheOtherStringsInline() {
        List<String> strings =
                IntStream.range(0, 4000).mapToObj(i -> i + "-".repeat(30)).toList();
        List<Action> twice = Stream.concat(strings.stream(), strings.stream())
                .map(text -> push(new Operand.Text(text)))
                .toList();
        List<Action> read = ActionBlock.assembleCompactly(twice).disassemble();
        List<String> pool = read.get(0).strings();
        assertThat(
                pool.stream().mapToInt(text -> text.length() + 1).sum(), allOf(greaterThan(65_000), lessThan(65_534)));
        List<String> pushed = read.stream()
                .skip(1)
                .flatMap(action -> ((Action.Push) action).values().stream())
                .map(value -> value instanceof Operand.Constant constant
                        ? pool.get(constant.index())
                        : ((Operand.Text) value).value())
                .toList();
        assertThat(pushed, is(Stream.concat(strings.stream(), strings.stream()).toList()));
    }
}
