package io.swfscript.sswf.internal.table;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Limits;
import io.swfscript.engine.internal.source.Warnings;
import io.swfscript.sswf.internal.object.ObjectTypes;
import io.swfscript.sswf.internal.syntax.Entry;
import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.SswfGrammar;
import io.swfscript.sswf.internal.syntax.Words;
import io.swfscript.sswf.internal.value.Members;
import io.swfscript.sswf.internal.value.Origins;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.testing.ScriptCase;
import io.swfscript.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every field of every table must be used by some script that is expected to work: a movie case or a player case. */
class FieldCoverageTest {
    private final Set<ObjectType.Row<?>> used = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<ObjectType<?>> usedTypes = new HashSet<>();

    @Test
    void everyObjectAndFieldIsUsedByATestScript() throws IOException {
        for (ScriptCase each : ScriptCase.readAll("sswf/movies")) {
            visit(each.script());
        }
        for (Path script : Scripts.filesIn(Path.of("src/test/player/cases"), ".sswf")) {
            visit(Files.readString(script));
        }
        // Actions without fields are one table, which ActionNamesTest covers.
        List<String> unused = ObjectTypes.all()
                .filter(type -> type.keyword() != Keyword.ACTION || !type.rows().isEmpty())
                .flatMap(type -> usedTypes.contains(type)
                        ? type.rows().stream()
                                .filter(row -> !used.contains(row))
                                .map(row -> type.keyword() + " { " + row.field().usage() + " }")
                        : Stream.of(type.keyword() + ": " + type.help()))
                .toList();
        assertThat(unused, is(empty()));
    }

    private void visit(String script) {
        List<Entry> entries =
                SswfGrammar.parse(List.of(new ScriptSource("", script)), new Budget(Limits.DEFAULT), new Warnings());
        List<Expr.ObjectLiteral> objects = entries.stream()
                .flatMap(entry -> entry.values().stream())
                .flatMap(FieldCoverageTest::objectsIn)
                .toList();
        Map<String, Keyword> kinds = new HashMap<>();
        objects.stream()
                .filter(object -> object.name() != null)
                .forEach(object -> kinds.putIfAbsent(object.name().key(), object.keyword()));
        for (Expr.ObjectLiteral object : objects) {
            ObjectType<?> type = ObjectTypes.of(object);
            if (type != null) {
                usedTypes.add(type);
                object.entries().forEach(entry -> note(type, entry, kinds));
            }
        }
    }

    private static Stream<Expr.ObjectLiteral> objectsIn(Expr expr) {
        return expr instanceof Expr.ObjectLiteral object
                ? Stream.concat(
                        Stream.of(object),
                        object.entries().stream()
                                .flatMap(entry -> entry.values().stream())
                                .flatMap(FieldCoverageTest::objectsIn))
                : expr.parts().stream().flatMap(FieldCoverageTest::objectsIn);
    }

    /** An entry without a label counts only where its values' kinds are plain to see. */
    private void note(ObjectType<?> type, Entry entry, Map<String, Keyword> kinds) {
        if (entry.label() != null || entry.soleValue() instanceof Expr.Assignment) {
            used.add(type.find(
                    entry.label() != null
                            ? entry.label().key()
                            : Words.joinedKey(
                                    ((Expr.Assignment) entry.soleValue()).name().text())));
            return;
        }
        Object[] samples =
                entry.values().stream().map(value -> sampleOf(value, kinds)).toArray();
        if (Arrays.stream(samples).allMatch(Objects::nonNull)) {
            used.add(type.claimant(samples) != null ? type.claimant(samples) : type.unlabelled(samples[0]));
        }
    }

    private static Object sampleOf(Expr value, Map<String, Keyword> kinds) {
        Keyword kind = value instanceof Expr.ObjectLiteral object
                ? object.keyword()
                : value instanceof Expr.Name name ? kinds.get(name.key()) : null;
        if (kind != null) {
            return new SswfObject(kind, null, null, "", Members.NONE, Origins.NONE);
        }
        if (value instanceof Expr.Script script) {
            return script.script();
        }
        return value instanceof Expr.Literal literal
                ? literal.value()
                : value instanceof Expr.Chain chain ? sampleOf(chain.parts().get(0), kinds) : null;
    }
}
