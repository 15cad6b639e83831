package io.swfscript.swf.internal.cache;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** An immutable list that keeps what is worked out from all its elements, for the movies that share it. */
public final class MemoList<E> extends AbstractList<E> implements RandomAccess {
    private final List<E> elements;
    private final Map<Object, Object> memos = new ConcurrentHashMap<>(2);

    private MemoList(List<E> elements) {
        this.elements = List.copyOf(elements);
    }

    /** Returns {@code elements} if it is such a list already. */
    public static <E> MemoList<E> copyOf(List<E> elements) {
        return elements instanceof MemoList<E> same ? same : new MemoList<>(elements);
    }

    /** What {@code work} gives for the list, which callers must not change. {@code key} stands for the work. */
    public <T> T memo(Object key, Class<T> type, Function<List<E>, T> work) {
        Object known = memos.get(key);
        if (known == null) {
            known = work.apply(elements);
            memos.put(key, known);
        }
        return type.cast(known);
    }

    @Override
    public E get(int index) {
        return elements.get(index);
    }

    @Override
    public int size() {
        return elements.size();
    }
}
