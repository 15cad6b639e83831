package io.swfscript.sswf.internal.value;

import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Keyword;
import org.jspecify.annotations.Nullable;

/** An evaluated object. It is immutable, so runs and threads can share it. */
public final class SswfObject {
    private final Keyword keyword;
    private final @Nullable String name;
    private final @Nullable Span head;
    private final Object content;
    private final Members members;
    private final Origins origins;

    public SswfObject(
            Keyword keyword,
            @Nullable String name,
            @Nullable Span head,
            Object content,
            Members members,
            Origins origins) {
        this.keyword = keyword;
        this.name = name;
        this.head = head;
        this.content = content;
        this.members = members;
        this.origins = origins;
    }

    public Keyword keyword() {
        return keyword;
    }

    public @Nullable String name() {
        return name;
    }

    /** The keyword and name in the script; null for a predefined object. */
    public @Nullable Span head() {
        return head;
    }

    /** What the object's entries came to. Its type follows from the keyword. */
    public <T> T content(Class<T> type) {
        return type.cast(content);
    }

    public Members members() {
        return members;
    }

    public Origins origins() {
        return origins;
    }

    public SswfObject named(String newName) {
        return new SswfObject(keyword, newName, head, content, members, origins);
    }

    @Override
    public String toString() {
        return name == null ? keyword.toString() : keyword + " \"" + name + "\"";
    }
}
