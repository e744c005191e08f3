package dev.perdure.analysis.internal.output;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;

/** A list of many items, each of which is made when it is read, so that a million steps take no room unless they are written. */
final class LongList extends AbstractList<Object> implements RandomAccess {
    private static final int LONG = 4096;

    private final List<?> items;
    private final UnaryOperator<Object> change;

    private LongList(List<?> items, UnaryOperator<Object> change) {
        this.items = items;
        this.change = change;
    }

    /** A short one is made at once. */
    static List<Object> of(Collection<?> items, UnaryOperator<Object> change) {
        if (items instanceof LongList list) {
            return new LongList(list, change);
        }
        return items.size() < LONG ? items.stream().map(change).toList() : new LongList(List.copyOf(items), change);
    }

    @Override
    public Object get(int index) {
        return change.apply(items.get(index));
    }

    @Override
    public int size() {
        return items.size();
    }
}
