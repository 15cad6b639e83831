package io.swfscript.actionscript;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes programs that mean the same in AVM1 and JavaScript. So numbers stay small and whole, calls have one argument,
 * since Flash evaluates several backwards, and nothing depends on the order of a for-in loop.
 */
final class RandomPrograms {
    private static final List<String> VARIABLES = List.of("a", "b", "c", "d");

    private final Random random;
    private final boolean closures;
    private final boolean exceptions;
    private int serial;

    /** What a statement may refer to. */
    private record Context(
            List<String> functions,
            List<String> loops,
            List<String> blocks,
            boolean breaks,
            boolean inFunction,
            int depth) {
        Context deeper() {
            return new Context(functions, loops, blocks, breaks, inFunction, depth + 1);
        }

        Context inLoop(String label) {
            return new Context(functions, with(loops, label), blocks, true, inFunction, depth + 1);
        }

        Context inBlock(String label, boolean isSwitch) {
            return new Context(functions, loops, with(blocks, label), breaks || isSwitch, inFunction, depth + 1);
        }

        Context knowing(String function) {
            return new Context(with(functions, function), loops, blocks, breaks, inFunction, depth);
        }

        Context inNewFunction() {
            return new Context(functions, List.of(), List.of(), false, true, depth + 1);
        }
    }

    RandomPrograms(long seed, int version) {
        this.random = new Random(seed);
        this.closures = version >= 6;
        this.exceptions = version >= 7;
    }

    private static List<String> with(List<String> names, String name) {
        return Stream.concat(names.stream(), Stream.of(name)).toList();
    }

    String program() {
        StringBuilder text = new StringBuilder(
                "var a = 1, b = 2, c = 3, d = 4, fuel = 40, list = [5, 6, 7, 8], o = {a: 9, p: 10}, keys = {x: 0, y: 0};\n");
        Context context = new Context(List.of(), List.of(), List.of(), false, false, 0);
        StringBuilder hoisted = new StringBuilder();
        for (int i = random.nextInt(4); i > 0; i--) {
            String name = name("f");
            hoisted.append("function ")
                    .append(name)
                    .append(function(context.knowing(name)))
                    .append('\n');
            context = context.knowing(name);
        }
        for (int i = 0; i < 4; i++) {
            text.append(
                    exceptions
                            ? "try {" + statements(context) + "} catch (e) { trace('caught ' + e); }\n"
                            : statements(context));
        }
        return text + "trace([a, b, c, d, list, o.a, o.p].join());\n" + hoisted;
    }

    private String name(String prefix) {
        return prefix + serial++;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String pick(String choices) {
        return pick(List.of(choices.split(" ")));
    }

    private String function(Context outer) {
        Context context = outer.inNewFunction();
        String parameter = pick(VARIABLES);
        return "(" + parameter + ") { if (--fuel < 0) return 0; var " + pick(VARIABLES) + " = " + random.nextInt(9)
                + ";\n" + statements(context) + "return " + small(context, 2) + "; }";
    }

    private String statements(Context start) {
        StringBuilder text = new StringBuilder();
        Context context = start;
        for (int i = random.nextInt(3); i >= 0; i--) {
            if (closures && context.depth() < 3 && random.nextInt(8) == 0) {
                String name = name("g");
                text.append("var ")
                        .append(name)
                        .append(" = function ")
                        .append(function(context))
                        .append(";\n");
                context = context.knowing(name);
            }
            text.append(context.depth() > 3 || random.nextInt(5) < 2 ? simple(context) : compound(context))
                    .append('\n');
        }
        return text.toString();
    }

    private String simple(Context context) {
        List<String> exits = new ArrayList<>();
        context.loops().forEach(label -> exits.addAll(List.of("continue", "continue " + label, "break " + label)));
        context.blocks().forEach(label -> exits.add("break " + label));
        if (context.breaks()) {
            exits.add("break");
        }
        if (context.inFunction()) {
            exits.add("return " + small(context, 1));
        }
        if (exceptions) {
            exits.add("throw " + small(context, 1));
        }
        return switch (random.nextInt(exits.isEmpty() ? 2 : 3)) {
            case 0 -> "trace('" + name("t") + " ' + " + number(context, 3) + ");";
            case 1 -> assignment(context, 2) + ";";
            default -> "if (" + condition(context, 1) + ") " + pick(exits) + ";";
        };
    }

    private String compound(Context context) {
        String label = name("L");
        String counter = name("i");
        return switch (random.nextInt(exceptions ? 11 : 8)) {
            case 0 ->
                "if (" + condition(context, 2) + ") {" + statements(context.deeper()) + "} else {"
                        + statements(context.deeper()) + "}";
            case 1 ->
                label + ": for (var # = 0; # < 3; #++) {".replace("#", counter) + statements(context.inLoop(label))
                        + "}";
            case 2 ->
                "var # = 0; ".replace("#", counter) + label + ": while (" + counter + "++ < 2) {"
                        + statements(context.inLoop(label)) + "}";
            case 3 ->
                "var # = 0; ".replace("#", counter) + label + ": do {" + statements(context.inLoop(label))
                        + "} while (++" + counter + " < 2);";
            case 4 -> label + ": for (var " + counter + " in keys) {" + statements(context.inLoop(label)) + "}";
            case 5 -> label + ": switch (" + number(context, 1) + " & 3) {" + cases(context.inBlock(label, true)) + "}";
            case 6 -> label + ": {" + statements(context.inBlock(label, false)) + "}";
            case 7 -> "with (o) {" + statements(context.deeper()) + "}";
            default -> attempt(context.deeper());
        };
    }

    private String cases(Context context) {
        List<String> heads = new ArrayList<>(
                List.of("case 0", "case 1", "default", "case " + (random.nextBoolean() ? "2" : number(context, 1))));
        Collections.shuffle(heads, random);
        return heads.stream()
                .skip(random.nextInt(2))
                .map(head -> head + ": " + statements(context) + pick("break; ;"))
                .collect(Collectors.joining());
    }

    private String attempt(Context context) {
        int form = random.nextInt(3);
        return "try {" + statements(context) + "}"
                + (form == 0 ? "" : " catch (e) { trace('e ' + e);" + statements(context) + "trace(e); }")
                + (form == 1 ? "" : " finally {" + statements(context) + "}");
    }

    private String target(Context context, int depth) {
        return switch (random.nextInt(6)) {
            case 0 -> "list[" + number(context, depth - 1) + " & 3]";
            case 1 -> pick("o.a o.p o['p']");
            default -> pick(VARIABLES);
        };
    }

    private String assignment(Context context, int depth) {
        String target = target(context, depth);
        return switch (random.nextInt(6)) {
            case 0 -> target + pick("++ --");
            case 1 -> pick("++ --") + target;
            case 2 -> target + " " + pick("%= >>=") + " " + (1 + random.nextInt(7));
            default -> target + " " + pick("= = += -= &= |= ^=") + " " + small(context, depth - 1);
        };
    }

    private String small(Context context, int depth) {
        return "(" + number(context, depth) + " % 97)";
    }

    private String number(Context context, int depth) {
        return switch (random.nextInt(depth <= 0 ? 3 : 12)) {
            case 0 -> Integer.toString(random.nextInt(10));
            case 1, 2 -> pick(VARIABLES);
            case 3 -> target(context, depth);
            case 4 -> "(" + assignment(context, depth) + ")";
            case 5 ->
                "(" + condition(context, depth - 1) + " ? " + number(context, depth - 1) + " : "
                        + number(context, depth - 1) + ")";
            case 6 -> "(" + pick("- ~ +") + " " + number(context, depth - 1) + ")";
            case 7 ->
                context.functions().isEmpty() ? "7" : pick(context.functions()) + "(" + small(context, depth - 1) + ")";
            case 8 -> "(" + number(context, depth - 1) + " " + pick(", && ||") + " " + number(context, depth - 1) + ")";
            case 9 -> "(" + small(context, depth - 1) + " " + pick("* << >>") + " " + random.nextInt(5) + ")";
            default ->
                "(" + number(context, depth - 1) + " " + pick("+ - & | ^") + " " + number(context, depth - 1) + " "
                        + pick("+ - & | ^") + " " + number(context, 0) + ")";
        };
    }

    private String condition(Context context, int depth) {
        return switch (random.nextInt(depth <= 0 ? 2 : 5)) {
            case 0 -> number(context, depth) + " % 2";
            case 1, 2 -> number(context, depth) + " " + pick("< <= > >= == != === !==") + " " + number(context, depth);
            case 3 -> "!(" + condition(context, depth - 1) + ")";
            default -> condition(context, depth - 1) + " " + pick("&& ||") + " " + condition(context, depth - 1);
        };
    }
}
