package io.swfscript.asl;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;

import io.swfscript.asl.geometry.Point2;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.internal.builtin.Builtin;
import io.swfscript.asl.internal.builtin.Builtins;
import io.swfscript.asl.internal.builtin.Constants;
import io.swfscript.asl.internal.builtin.MeshQueries;
import io.swfscript.asl.internal.check.Checker;
import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.code.Routine;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.internal.syntax.AslGrammar;
import io.swfscript.asl.model.Project;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Limits;
import io.swfscript.engine.internal.source.Warnings;
import io.swfscript.testing.FaultCases;
import io.swfscript.testing.GeneratedDocs;
import io.swfscript.testing.HostData;
import io.swfscript.testing.ScriptCase;
import io.swfscript.testing.Scripts;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs the cases under {@code resources/asl}, on the project {@code workshop.an8} beside them. */
class AslCasesTest {
    static final Path WORKSHOP = Path.of("src/test/resources/asl/workshop.an8");

    static ScriptEngine engine() {
        ScriptEngine engine = HostData.engine("asl");
        try {
            engine.put("project", Project.read(WORKSHOP));
        } catch (IOException | ScriptException e) {
            throw new AssertionError(e);
        }
        return engine;
    }

    private static String show(Object value) {
        if (value instanceof Float real) {
            String rounded = new BigDecimal(real)
                    .setScale(4, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString();
            return rounded.contains(".") ? rounded : rounded + ".0";
        }
        if (value instanceof Point2 || value instanceof Point3 || value instanceof Quaternion) {
            return Pattern.compile("[-\\d.E]+")
                    .matcher(value.toString())
                    .replaceAll(part -> show(Float.valueOf(part.group())).replaceFirst("\\.0$", ""));
        }
        return value instanceof String text ? '"' + text.replace("\n", "\\n") + '"' : String.valueOf(value);
    }

    /**
     * The expectation is what the script passes to {@code $show}, floats to four places, then its output and its
     * result.
     */
    @TestFactory
    Stream<DynamicTest> values() throws IOException {
        return ScriptCase.tests("asl/values", each -> {
            ScriptEngine engine = engine();
            List<String> shown = new ArrayList<>();
            engine.put("show", (HostData.Shower) values -> Arrays.stream(values)
                    .map(value -> show(value instanceof Double real ? (Object) real.floatValue() : value))
                    .forEach(shown::add));
            Object result = engine.eval(each.script());
            Stream.of(HostData.outputOf(engine), result)
                    .filter(value -> value != null && !value.equals(""))
                    .map(AslCasesTest::show)
                    .forEach(shown::add);
            assertThat(String.join(" ", shown), is(String.join(" ", each.expected())));
            assertThat(Scripts.warningsOf(engine).isEmpty(), is(!each.script().contains("// warns")));
        });
    }

    @TestFactory
    Stream<DynamicTest> faults() throws IOException {
        return FaultCases.tests("asl/faults", AslCasesTest::engine);
    }

    private static Stream<Builtin> builtins() {
        return Arrays.stream(Type.values())
                .flatMap(owner -> Builtins.of(owner).values().stream())
                .flatMap(List::stream);
    }

    @Test
    void everyBuiltinIsUsedByACase() throws IOException {
        Set<List<Object>> used = new HashSet<>();
        StringBuilder text = new StringBuilder();
        for (ScriptCase each : ScriptCase.readAll("asl/values")) {
            Budget budget = new Budget(Limits.DEFAULT);
            Checker.check(
                            AslGrammar.parse(List.of(new ScriptSource("", each.script())), budget, new Warnings()),
                            null,
                            budget,
                            new Warnings())
                    .entries()
                    .forEach(routine -> collect(routine.body(), used, new HashSet<>()));
            text.append(each.script());
        }
        assertThat(
                builtins()
                        .filter(builtin -> !used.contains(List.of(builtin.method(), builtin.choices())))
                        .map(builtin -> builtin.owner() + "." + builtin.name() + " " + builtin.form())
                        .distinct()
                        .toList(),
                is(empty()));
        // Each name of a token or of an attribute's type has a second spelling, which is tested by a sample.
        assertThat(
                Constants.ALL.keySet().stream()
                        .filter(name -> !name.matches("(TOKEN|ATTRIB)_.*")
                                && !Pattern.compile("\\b" + name + "\\b")
                                        .matcher(text)
                                        .find())
                        .toList(),
                is(empty()));
    }

    private static void collect(Ir code, Set<List<Object>> used, Set<Routine> seen) {
        if (code instanceof Ir.Call call) {
            used.add(List.of(
                    call.method(),
                    call.parts().stream()
                            .filter(part ->
                                    part instanceof Ir.Constant && part.type().isEnum())
                            .map(part -> ((Ir.Constant) part).value())
                            .toList()));
        } else if (code instanceof Ir.Invoke invoke && seen.add(invoke.routine())) {
            collect(invoke.routine().body(), used, seen);
        }
        code.parts().forEach(part -> collect(part, used, seen));
    }

    @Test
    void everyBuiltinIsInTheDocs() throws IOException {
        for (Type owner : Type.values()) {
            Collection<List<Builtin>> members = Builtins.of(owner).values();
            Map<String, List<Builtin>> families = members.stream()
                    .flatMap(List::stream)
                    .filter(builtin -> builtin.form() != Builtin.Form.WRITE
                            && (owner != Type.SHAPE || builtin.method().getDeclaringClass() != MeshQueries.class))
                    .collect(Collectors.groupingBy(
                            builtin -> builtin.declaration() + builtin.parameters(),
                            LinkedHashMap::new,
                            Collectors.toList()));
            if (!families.isEmpty()) {
                GeneratedDocs.checkTable(
                        "asl.md",
                        owner == Type.VOID ? "functions" : owner.toString(),
                        List.of("Name", "Type", "Meaning"),
                        families.values().stream().map(family -> row(owner, family)));
            }
        }
        GeneratedDocs.checkTable(
                "asl.md",
                "constants",
                List.of("Topic", "Names"),
                Constants.GROUPS.entrySet().stream()
                        .map(group -> List.of(
                                group.getKey(),
                                "`" + String.join("`, `", group.getValue().keySet()) + "`")));
    }

    private static List<String> row(Type owner, List<Builtin> family) {
        Builtin first = family.get(0);
        boolean readOnly = first.form() == Builtin.Form.READ
                && Builtins.of(owner).get(first.name()).size() == 1;
        return List.of(
                family.stream()
                        .map(builtin -> "`" + builtin.name() + builtin.parameterList() + "`")
                        .collect(Collectors.joining(", ")),
                first.result() + (readOnly ? ", read-only" : ""),
                first.help());
    }
}
