package io.swfscript.sswf;

import io.swfscript.sswf.internal.builtin.Builtins;
import io.swfscript.sswf.internal.builtin.Predefined;
import io.swfscript.sswf.internal.object.ActionTypes;
import io.swfscript.sswf.internal.object.ObjectTypes;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.type.Feature;
import io.swfscript.testing.GeneratedDocs;
import io.swfscript.testing.Scripts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The reference page is made from the tables. {@code -Dupdate} rewrites it. */
class ReferencePageTest {
    private static final Path PAGE = Scripts.CHECKOUT.resolve("docs/sswf-objects.md");

    private final StringBuilder page = new StringBuilder();

    @Test
    void theReferenceSaysWhatTheTablesSay() throws IOException {
        page.append("""
                # SSWF objects and functions

                <!-- Generated from the tables in the code: mvn test -Dtest=ReferencePageTest -Dupdate -->

                The [language reference](sswf-language.md) explains how entries are written. Brackets mark optional values,
                and `...` repeats one. A field with a label needs it unless the notes say *bare*. The SWF column gives the
                version that a value other than the default needs. *Ours* marks what the SSWF manual does not decide.
                """);
        ObjectTypes.all()
                .filter(type -> type.keyword() != Keyword.ACTION)
                .forEach(type -> describe("## ", type.keyword().spellings(), type));
        page.append(
                "\n## action\n\nOne step of bytecode: `action \"name\" { fields }`. The words of a name are joined by a space, `_`, `.`, `-` or nothing.\n");
        ActionTypes.all().stream()
                .filter(action -> !action.type().rows().isEmpty())
                .forEach(action -> describe("### ", action.names(), action.type()));
        page.append("\n### Actions without fields\n\n| Name | In the SWF specification | SWF |\n|---|---|---|\n");
        ActionTypes.all().stream()
                .filter(action -> action.type().rows().isEmpty())
                .forEach(action -> row(
                        action.names().stream().map(ReferencePageTest::code).collect(Collectors.joining(", ")),
                        action.type().help(),
                        "" + action.type().feature().version()));
        page.append("\n## Functions\n\n| Function | Result |\n|---|---|\n");
        Builtins.all()
                .forEach(function -> row(code(function.name() + "(" + function.parameters() + ")"), function.help()));
        page.append("\n## Predefined names\n\n")
                .append(Predefined.names().stream().map(ReferencePageTest::code).collect(Collectors.joining(", ")))
                .append(". `sswf.col.NAME` is any CSS color.\n");
        GeneratedDocs.check(PAGE, page.toString());
    }

    private void describe(String heading, List<String> spellings, ObjectType<?> type) {
        page.append("\n")
                .append(heading)
                .append(spellings.get(0))
                .append("\n\n")
                .append(type.help());
        spellings.stream()
                .skip(1)
                .forEach(alias ->
                        page.append(" Also written ").append(code(alias)).append('.'));
        page.append(
                        type.feature() == Feature.BASIC
                                ? ""
                                : " It needs SWF " + type.feature().version() + ".")
                .append('\n');
        if (!type.rows().isEmpty()) {
            page.append("\n| Field | Meaning | Notes | SWF |\n|---|---|---|---|\n");
        }
        for (ObjectType.Row<?> each : type.rows()) {
            Field field = each.field();
            List<String> notes = new ArrayList<>();
            if (field.is(Field.Trait.REQUIRED)) {
                notes.add("required");
            }
            if (field.is(Field.Trait.REPEATABLE) && !field.is(Field.Trait.SETTING)) {
                notes.add("repeats");
            }
            if (field.isBare() && !field.labels().isEmpty()) {
                notes.add("bare");
            }
            field.labels().stream().skip(1).forEach(alias -> notes.add("or " + code(alias)));
            row(
                    code(field.usage()),
                    each.help(),
                    String.join(", ", notes),
                    field.feature() == Feature.BASIC ? "" : "" + field.feature().version());
        }
    }

    private void row(String... cells) {
        page.append(GeneratedDocs.row(List.of(cells)));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }
}
