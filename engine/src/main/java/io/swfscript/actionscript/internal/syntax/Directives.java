package io.swfscript.actionscript.internal.syntax;

import static io.swfscript.engine.internal.peg.Peg.endOfInput;
import static io.swfscript.engine.internal.peg.Peg.expect;
import static io.swfscript.engine.internal.peg.Peg.later;
import static io.swfscript.engine.internal.peg.Peg.nested;
import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.symbol;
import static io.swfscript.engine.internal.peg.Peg.token;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.peg.Captures;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Peg;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Suggestions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parboiled.Rule;

/** The lines that start with {@code #}. An included file is parsed on the spot, and its parts are spliced in. */
final class Directives {
    /** What stands in place of a directive or a declaration: any number of statements or members. */
    record Splice(List<?> items) {
        static final Splice NOTHING = new Splice(List.of());
    }

    private static final Rule INCLUDE = include(later(() -> StatementGrammar.STATEMENTS), "a statement");
    private static final Rule INIT_CLIP = node(
            Directives::initClip,
            token((input, start) -> new Token.Match(Scanning.lineEnd(input, start), null)),
            nested(later(() -> StatementGrammar.STATEMENTS)),
            expect("#endinitclip"));

    private Directives() {}

    static @Nullable Rule statement(ParseInput input, int start) {
        String name = Scanning.wordAt(input, start + 1);
        return switch (name) {
            case "include" -> INCLUDE;
            case "initclip" -> INIT_CLIP;
            case "endinitclip" -> null;
            default ->
                throw new ScriptError(input.span(start, start + 1 + name.length()), "unknown directive '#" + name + "'")
                        .hint(Suggestions.among(name, List.of("include", "initclip", "endinitclip")));
        };
    }

    /** An {@code #include} of a file that holds {@code content}. */
    static Rule include(Rule content, String expected) {
        Rule file = node(
                parts -> new Splice(spliced(parts, Object.class)), nested(content), expect(endOfInput(), expected));
        return node(
                parts -> read(parts, file),
                symbol("#include"),
                expect(token(Directives::fileName), "a file name in quotes"));
    }

    /** Backslashes in it separate folders. */
    private static Token.@Nullable Match fileName(ParseInput input, int start) {
        int end = input.at(start) == '"' || input.at(start) == '\''
                ? input.text().indexOf(input.at(start), start + 1)
                : -1;
        return end < 0 || input.breaksLine(start, end)
                ? null
                : new Token.Match(end + 1, input.text().substring(start + 1, end));
    }

    private static Object read(Captures parts, Rule file) {
        Reading reading = Reading.of(parts.input());
        reading.includes = true;
        String name = parts.next(String.class);
        ScriptSource source = reading.surroundings.include(name, parts.span());
        if (source == null) {
            return Splice.NOTHING;
        }
        if (!reading.openFiles.add(source.name())) {
            throw new ScriptError(parts.span(), "\"" + name + "\" includes itself");
        }
        Object content = Peg.parse(
                        file,
                        new ParseInput(
                                source,
                                reading,
                                parts.input().budget(),
                                parts.input().warnings()),
                        0)
                .value();
        reading.openFiles.remove(source.name());
        return content;
    }

    private static Object initClip(Captures parts) {
        Reading.of(parts.input()).initClips.add(StatementBuilder.block(parts));
        return Splice.NOTHING;
    }

    /** The remaining captures, with the items of each splice in its place. */
    static <T> List<T> spliced(Captures parts, Class<T> type) {
        List<T> items = new ArrayList<>();
        while (parts.hasNext(Object.class)) {
            Object next = parts.next(Object.class);
            if (next instanceof Splice splice) {
                splice.items().forEach(item -> items.add(type.cast(item)));
            } else {
                items.add(type.cast(next));
            }
        }
        return items;
    }
}
