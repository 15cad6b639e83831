package io.swfscript.asl.internal.builtin;

import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.model.MeshData;
import io.swfscript.engine.internal.source.Span;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

/** The table of all built-ins. The members of a type are read from their methods when a script first uses that type. */
public final class Builtins {
    private static final Map<Type, Map<String, List<Builtin>>> MEMBERS = new ConcurrentHashMap<>();
    private static final Pattern CHOICE = Pattern.compile("\\{([^}]*)}");

    private Builtins() {}

    /**
     * The members of a type by name; for {@link Type#VOID}, the built-ins that stand alone. Overloads with ints
     * come first.
     */
    public static Map<String, List<Builtin>> of(Type owner) {
        return MEMBERS.computeIfAbsent(owner, Builtins::load);
    }

    private static List<Class<?>> sourcesOf(Type owner) {
        return switch (owner) {
            case VOID -> List.of(MathFunctions.class, VectorFunctions.class, SystemFunctions.class);
            case STRING, FILE, SCANNER -> List.of(TextMembers.class);
            case FLOAT4X4, SPLINE -> List.of(ShapeMembers.class);
            case PROJECT, GUI, OBJECT, FIGURE, SEQUENCE, SCENE, ATTRIBUTE ->
                List.of(ProjectMembers.class, AttributeMembers.class);
            case MATERIAL, TEXTURE -> List.of(ProjectMembers.class, AttributeMembers.class, MaterialMembers.class);
            case SHAPE -> List.of(ProjectMembers.class, ShapeMembers.class, MeshQueries.class, MeshChanges.class);
            case MESHDATA, TRIDATA -> List.of(MeshQueries.class);
            default -> List.of();
        };
    }

    private static Map<String, List<Builtin>> load(Type owner) {
        List<Builtin> all = new ArrayList<>();
        for (Class<?> source : sourcesOf(owner)) {
            for (Method method : source.getDeclaredMethods()) {
                Declared declared = method.getAnnotation(Declared.class);
                if (declared != null) {
                    declare(method, declared, owner, all);
                }
            }
        }
        all.sort(Comparator.comparing(Builtin::form)
                .thenComparing(builtin -> builtin.parameters().size())
                .thenComparing(
                        builtin -> builtin.parameters().stream().findFirst().orElse(Type.VOID)));
        return all.stream().collect(Collectors.groupingBy(Builtin::name, TreeMap::new, Collectors.toList()));
    }

    private static void declare(Method method, Declared declared, Type owner, List<Builtin> all) {
        String text = declared.value();
        List<Class<?>> classes = new ArrayList<>(List.of(method.getParameterTypes()));
        classes.removeAll(List.of(Session.class, Span.class, Object[].class));
        if (text.startsWith(".")) {
            Class<?> receiver = classes.remove(0);
            boolean owned = declared.of().length > 0
                    ? ArrayUtils.contains(declared.of(), owner)
                    : Type.of(receiver) == owner || (receiver == MeshData.class && owner == Type.SHAPE);
            if (!owned) {
                return;
            }
        }
        String head = StringUtils.substringBefore(text, ":");
        Builtin.Form form =
                head.endsWith("=") ? Builtin.Form.WRITE : head.endsWith(")") ? Builtin.Form.CALL : Builtin.Form.READ;
        Builtin.Role role = form == Builtin.Form.WRITE ? Builtin.Role.CHANGES_PROJECT : declared.role();
        List<Type> parameters =
                classes.stream().filter(type -> !type.isEnum()).map(Type::of).toList();
        expand(
                StringUtils.strip(StringUtils.substringBefore(head, "("), ". ="),
                classes.stream().filter(Class::isEnum).toList(),
                List.of(),
                (name, choices) -> all.add(new Builtin(
                        name, owner == Type.VOID ? null : owner, form, role, method, parameters, choices, text)));
    }

    private static void expand(
            String pattern, List<Class<?>> enums, List<Object> chosen, BiConsumer<String, List<Object>> action) {
        Matcher choice = CHOICE.matcher(pattern);
        if (!choice.find()) {
            action.accept(pattern, chosen);
            return;
        }
        String[] spellings = choice.group(1).split("\\|", -1);
        for (int i = 0; i < spellings.length; i++) {
            List<Object> more = new ArrayList<>(chosen);
            more.add(enums.get(chosen.size()).getEnumConstants()[i]);
            expand(
                    pattern.substring(0, choice.start()) + spellings[i] + pattern.substring(choice.end()),
                    enums,
                    more,
                    action);
        }
    }
}
