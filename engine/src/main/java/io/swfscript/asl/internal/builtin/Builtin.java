package io.swfscript.asl.internal.builtin;

import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.asl.internal.runtime.Type;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * One function or member.
 *
 * @param owner the type that has it as a member
 * @param parameters the types of the values that a script passes
 * @param choices the enum constants that the method gets for this name
 */
public record Builtin(
        String name,
        @Nullable Type owner,
        Form form,
        Role role,
        Method method,
        List<Type> parameters,
        List<Object> choices,
        String declaration) {
    /** How a script uses it. */
    public enum Form {
        CALL,
        READ,
        WRITE
    }

    /** What restricts it to some kinds of script. */
    public enum Role {
        ANY,
        CHANGES_PROJECT,
        MAKES_SHAPE,
        INTERACTIVE,
        READS_CONTROLLER;

        public boolean suits(ScriptInfo.Kind kind) {
            return switch (this) {
                case ANY -> true;
                case CHANGES_PROJECT -> kind != ScriptInfo.Kind.CONTROLLER;
                case MAKES_SHAPE -> kind != ScriptInfo.Kind.CONTROLLER && kind != ScriptInfo.Kind.MESH;
                case INTERACTIVE -> kind == ScriptInfo.Kind.GENERAL || kind == ScriptInfo.Kind.COMMAND;
                case READS_CONTROLLER -> kind == ScriptInfo.Kind.CONTROLLER;
            };
        }
    }

    public Type result() {
        return Type.of(method.getReturnType());
    }

    /** Whether values to format follow its parameters. */
    public boolean formats() {
        return method.isVarArgs();
    }

    /** The types and names of its parameters, in brackets; empty for a value. */
    public String parameterList() {
        if (form != Form.CALL) {
            return "";
        }
        String[] names = StringUtils.split(StringUtils.substringBetween(declaration, "(", ")"), ", ");
        return IntStream.range(0, names.length)
                .mapToObj(i -> i < parameters.size() ? parameters.get(i) + " " + names[i] : names[i])
                .collect(Collectors.joining(", ", "(", ")"));
    }

    public String help() {
        return StringUtils.substringAfter(declaration, ": ");
    }
}
