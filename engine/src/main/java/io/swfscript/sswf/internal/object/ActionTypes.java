package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** The table of each {@code action}, by every spelling of its name. The content of all is {@link Code}. */
public final class ActionTypes {
    /** Each action without fields, after its opcode. A slash separates synonyms. */
    private static final String PLAIN = """
            04 next frame; 05 previous frame; 06 play/start; 07 stop; 08 toggle quality; 09 stop sound; 0A add cast; 0B subtract;
            0C multiply; 0D divide; 0E equal cast; 0F less than cast; 10 logical and; 11 logical or; 12 logical not;
            13 string equal; 14 string length; 15 sub string; 17 pop; 18 integral part; 1C get variable; 1D set variable;
            21 concatenate/concatenate string; 22 get property; 23 set property; 24 duplicate sprite; 25 remove sprite; 26 trace;
            27 start drag; 28 stop drag; 29 string less than; 2A throw; 2B cast object; 2C implements; 2D fscommand2; 30 random;
            31 mbstring length; 32 ord; 33 chr; 34 get timer; 35 sub mbstring; 36 mbord; 37 mbchr; 3A delete; 3B delete all;
            3C set local var/set local variable; 3D call function; 3E return; 3F modulo; 40 new;
            41 declare local var/declare local variable; 42 declare array; 43 declare object; 44 type of; 45 get target;
            46 enumerate; 47 add/add typed; 48 less than/less than typed; 49 equal/equal typed; 4A number; 4B string;
            4C duplicate; 4D swap; 4E get member; 4F set member; 50 increment; 51 decrement; 52 call method; 53 new method;
            54 instance of; 55 enumerate object; 60 and; 61 or; 62 xor; 63 shift left; 64 shift right; 65 shift right unsigned;
            66 strict equal; 67 greater than/greater than typed; 68 string greater than; 69 extends; 9E call frame""";

    /** An action's table and its names, the main one first. */
    public record Named(List<String> names, ObjectType<?> type) {}

    private static final List<Named> ALL = new ArrayList<>();
    private static final Choices<ObjectType<?>> BY_NAME = new Choices<>("action");

    static {
        add("push data", PushDataDraft.TYPE);
        add("branch always", SimpleActionDraft.branch(Opcode.JUMP, "Goes on at a `label` of the same actions."));
        add(
                "branch if true/if true/if",
                SimpleActionDraft.branch(Opcode.IF, "Does so if the value that it takes off the stack is true."));
        add("goto", GotoDraft.declare(null, "Goes to a frame by the shortest of the three forms below."));
        add(
                "goto frame",
                GotoDraft.declare(
                        Opcode.GOTO_FRAME,
                        "By number. A name must be one of the timeline that the `do action` stands in."));
        add("goto label", GotoDraft.declare(Opcode.GO_TO_LABEL, "By name, which the player looks up."));
        add(
                "goto expression",
                GotoDraft.declare(Opcode.GOTO_FRAME_2, "By a value on the stack, as all forms do without a frame."));
        add("wait for frame", WaitForFrameDraft.TYPE);
        add("url/get url", UrlDraft.TYPE);
        add("set target", SimpleActionDraft.SET_TARGET);
        add("store register", SimpleActionDraft.STORE_REGISTER);
        add("dictionary/constant pool", SimpleActionDraft.DICTIONARY);
        for (String row : StringUtils.split(PLAIN, ';')) {
            int code = Integer.parseInt(row.strip().substring(0, 2), 16);
            Opcode opcode = Arrays.stream(Opcode.values())
                    .filter(each -> each.code() == code)
                    .findFirst()
                    .orElseThrow();
            Draft draft = object -> Code.of(object, List.of(new Action.Plain(opcode)));
            add(
                    row.strip().substring(3),
                    new ObjectType<>(Keyword.ACTION, () -> draft, opcode.toString()).needs(opcode.requiredFeature()));
        }
    }

    private ActionTypes() {}

    private static void add(String names, ObjectType<?> type) {
        Named named = new Named(List.of(StringUtils.split(names, '/')), type.naming(ObjectType.Naming.CONTENT));
        ALL.add(named);
        named.names().forEach(name -> BY_NAME.add(name, type));
    }

    public static List<Named> all() {
        return Collections.unmodifiableList(ALL);
    }

    static ObjectType<?> of(Expr.ObjectLiteral action) {
        Expr.Name name = action.name();
        if (name == null) {
            throw new ScriptError(action.head(), "an action needs a name")
                    .hint("write action \"stop\"; a binding called action is $(\"action\")");
        }
        ObjectType<?> type = BY_NAME.find(name.text());
        if (type == null) {
            Keyword object = Keyword.of(name.key());
            throw new ScriptError(name.span(), "unknown action \"" + StringUtils.abbreviate(name.text(), 40) + "\"")
                    .hint(
                            object != null
                                    ? "'" + object + "' is an object of its own, written without 'action'"
                                    : Suggestions.didYouMean(
                                            name.text(),
                                            ALL.stream()
                                                    .flatMap(each -> each.names().stream())
                                                    .toList()));
        }
        return type;
    }
}
