package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.swf.action.FunctionHeader;
import io.swfscript.swf.type.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads the name of a {@code function}, such as {@code "area(_registers:8, this, /arguments, w:3)"}. */
final class FunctionSignature {
    private static final Pattern WHOLE = Pattern.compile("\\s*([\\w$]*)\\s*(?:\\((.*)\\)\\s*)?", Pattern.DOTALL);
    private static final Pattern PARAMETER =
            Pattern.compile("\\s*(/?)\\s*([A-Za-z_$][\\w$]*)\\s*(?::\\s*(\\d{1,9})\\s*)?");
    private static final List<String> PRELOADED = List.of("this", "arguments", "super", "_root", "_parent", "_global");
    private static final int NEXT_FREE = -1;

    private final Set<FunctionHeader.Flag> flags = EnumSet.noneOf(FunctionHeader.Flag.class);
    private final Map<String, Integer> registersByName = new LinkedHashMap<>();
    private int reserved;

    private FunctionSignature() {}

    static FunctionHeader parse(String text) {
        Matcher whole = WHOLE.matcher(text);
        if (!whole.matches()) {
            throw new ScriptError("expected a function's name and parameters, such as \"area(w, h)\"");
        }
        FunctionSignature signature = new FunctionSignature();
        if (!StringUtils.isBlank(whole.group(2))) {
            Arrays.stream(whole.group(2).split(",", -1)).forEach(signature::add);
        }
        return signature.header(whole.group(1));
    }

    private void add(String text) {
        Matcher parameter = PARAMETER.matcher(text);
        if (!parameter.matches()) {
            throw new ScriptError("expected a parameter such as 'w' or 'w:3', found '" + text.strip() + "'");
        }
        String name = parameter.group(2);
        Integer number = parameter.group(3) == null ? null : Limit.REGISTER.check(Integer.parseInt(parameter.group(3)));
        int special = PRELOADED.indexOf(name);
        if (!parameter.group(1).isEmpty()) {
            if (special < 0 || name.startsWith("_")) {
                throw new ScriptError("only this, arguments and super can be suppressed, not '" + name + "'");
            }
            flags.add(FunctionHeader.Flag.valueOf("SUPPRESS_" + name.toUpperCase(Locale.ROOT)));
        } else if (special >= 0) {
            // A number after one of these is only a note for the reader.
            flags.add(FunctionHeader.Flag.valueOf(
                    "PRELOAD_" + name.replace("_", "").toUpperCase(Locale.ROOT)));
        } else if (name.equals("_registers")) {
            reserved = Objects.requireNonNullElse(number, 1);
        } else if (registersByName.put(name, number == null ? 0 : number == 0 ? NEXT_FREE : number) != null) {
            throw new ScriptError("two parameters are named '" + name + "'");
        }
    }

    private FunctionHeader header(String name) {
        BitSet taken = new BitSet();
        taken.set(
                0,
                1
                        + (int) flags.stream()
                                .filter(flag -> flag.name().startsWith("PRELOAD"))
                                .count());
        registersByName.forEach((parameter, register) -> {
            if (register > 0 && taken.get(register)) {
                throw new ScriptError("the register " + register + " of '" + parameter + "' is already taken");
            }
            taken.set(Math.max(register, 0));
        });
        List<FunctionHeader.Parameter> parameters = new ArrayList<>();
        registersByName.forEach((parameter, register) -> {
            parameters.add(
                    new FunctionHeader.Parameter(parameter, register == NEXT_FREE ? taken.nextClearBit(0) : register));
            taken.set(parameters.get(parameters.size() - 1).register());
        });
        boolean newForm = reserved > 0 || !flags.isEmpty() || taken.length() > 1;
        // Without a count, the four registers that all other actions have stay usable.
        return new FunctionHeader(
                name, parameters, newForm ? Math.max(reserved > 0 ? reserved : 4, taken.length()) : 0, flags);
    }
}
