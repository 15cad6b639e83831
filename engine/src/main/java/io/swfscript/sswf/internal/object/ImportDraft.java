package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Words;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.Members;
import io.swfscript.sswf.internal.value.Origins;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.swf.Movie;
import io.swfscript.swf.build.Font;
import io.swfscript.swf.build.Library;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code import}. Its content is a {@link Command}, and its members are what it imports. */
final class ImportDraft implements Draft {
    private static final Choices<Symbol.Kind> KINDS = new Choices<Symbol.Kind>("type of import")
            .add("button", Symbol.Kind.BUTTON)
            .add("edit", Symbol.Kind.TEXT_FIELD)
            .add("font", Symbol.Kind.FONT)
            .add("image", Symbol.Kind.IMAGE)
            .add("shape", Symbol.Kind.SHAPE)
            .add("sound", Symbol.Kind.SOUND)
            .add("sprite", Symbol.Kind.SPRITE)
            .add("text", Symbol.Kind.TEXT);

    static final ObjectType<ImportDraft> TYPE = new ObjectType<>(
                    Keyword.IMPORT,
                    ImportDraft::new,
                    "Definitions that the player fetches from another movie. Refer to them as `library.name`.")
            .needs(Feature.SHARING)
            .readsFiles()
            .field(
                    Field.labelled("url", "address").required(),
                    (draft, values) -> draft.url = values.text(0),
                    "Where the player finds that movie.")
            .field(
                    Field.labelled("filename", "file"),
                    ImportDraft::file,
                    "A copy of it, to check names and types against. Static text in an imported font needs it.")
            .field(
                    Field.labelled("name", "name [, type]").required().repeatable(),
                    ImportDraft::add,
                    "An exported name, and one of " + KINDS + ". Without a type or a file it is taken for a sprite.");

    private record Wanted(Symbol.Kind kind, Span span) {}

    private final Map<String, Wanted> wanted = new LinkedHashMap<>();
    private String url = "";
    private @Nullable Exports exports;

    private void file(Arguments values) {
        Bytes content = Assets.read(values, 0);
        exports = Assets.convert(
                List.of(content),
                Exports.class,
                values.run().budget(),
                allowance -> new Exports(Movie.read(content.toArray(), allowance)));
    }

    private void add(Arguments values) {
        values.run().budget().retain(512);
        if (wanted.put(
                        values.text(0),
                        new Wanted(values.count() == 2 ? values.choice(1, KINDS) : Symbol.Kind.UNKNOWN, values.span()))
                != null) {
            throw values.error(0, "this name is imported twice");
        }
        Limit.SHARED_COUNT.check(wanted.size());
    }

    @Override
    public Command finish(Completion object) {
        Map<String, Symbol.Kind> kinds = new LinkedHashMap<>();
        wanted.forEach((name, each) -> kinds.put(name, checkedKind(name, each)));
        Map<String, Symbol> symbols = new Library(url, kinds).symbols();
        Map<String, SswfObject> members = new LinkedHashMap<>();
        symbols.forEach((name, symbol) -> members.put(Words.nameKey(name), member(name, symbol, object.head())));
        object.exposes(Members.of(members));
        return (timeline, run) -> timeline.define(symbols.values().iterator().next());
    }

    private Symbol.Kind checkedKind(String name, Wanted each) {
        if (exports == null) {
            return each.kind();
        }
        if (!exports.names().contains(name)) {
            throw new ScriptError(each.span(), "the file exports no \"" + name + "\"")
                    .hint(Suggestions.among(name, exports.names()));
        }
        Symbol.Kind actual = exports.kindOf(name);
        if (each.kind() != Symbol.Kind.UNKNOWN && actual != Symbol.Kind.UNKNOWN && actual != each.kind()) {
            throw new ScriptError(
                    each.span(),
                    "the file exports \"" + name + "\" as " + keywordOf(actual).withArticle() + ", not "
                            + keywordOf(each.kind()).withArticle());
        }
        return actual == Symbol.Kind.UNKNOWN ? each.kind() : actual;
    }

    private SswfObject member(String name, Symbol symbol, Span head) {
        Object content = switch (symbol.kind()) {
            case FONT -> Font.imported(symbol, exports == null ? null : exports.fontOf(name));
            case IMAGE -> new ImageDraft.Image(symbol, null);
            default -> symbol;
        };
        return new SswfObject(
                keywordOf(symbol.kind()), name, head, content, Members.NONE, Origins.NONE.with(Feature.SHARING, head));
    }

    private static Keyword keywordOf(Symbol.Kind kind) {
        return switch (kind) {
            case TEXT_FIELD -> Keyword.EDIT_TEXT;
            case UNKNOWN -> Keyword.SPRITE;
            default -> Keyword.valueOf(kind.name());
        };
    }
}
