package dev.perdure.analysis.internal.output;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.study.Condition;
import dev.perdure.study.Warning;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Turns results into maps, lists, numbers and text: what JSON and CSV are written from. */
public final class Tree {
    /** Looking them up takes longer than reading them. */
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private Tree() {}

    /** Pairs of key and value, in order. */
    public static Map<String, Object> map(Object... pairs) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            map.put((String) pairs[i], of(pairs[i + 1]));
        }
        return map;
    }

    /** A record becomes a map of its components, with a record called "value" spread into it. What is absent becomes NaN.
     * Warnings and notices stay, until they are {@link #worded}. */
    public static Object of(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? of(optional.get()) : Double.NaN;
        }
        if (value instanceof Condition condition) {
            return condition.values();
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> plain = new LinkedHashMap<>();
            map.forEach((key, each) -> plain.put(key.toString(), of(each)));
            return plain;
        }
        if (value instanceof Collection<?> items) {
            return items instanceof LongList ? items : LongList.of(items, Tree::of);
        }
        if (value instanceof Object[] items) {
            return of(Arrays.asList(items));
        }
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        }
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT);
        }
        return value instanceof Record record && !(value instanceof Warning) ? fields(record) : value;
    }

    public static Map<String, Object> fields(Record record) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (RecordComponent component : COMPONENTS.get(record.getClass())) {
            try {
                Object value = component.getAccessor().invoke(record);
                if (value instanceof Record inner && component.getName().equals("value")) {
                    fields.putAll(fields(inner));
                } else {
                    fields.put(component.getName(), of(value));
                }
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("Cannot read " + component, e);
            }
        }
        return fields;
    }

    /** The same keys, with their warnings and notices in a front end's words. */
    public static Map<String, Object> worded(Map<?, ?> tree, Function<Setting, String> wording) {
        Map<String, Object> worded = new LinkedHashMap<>();
        tree.forEach((key, value) -> worded.put(key.toString(), word(value, wording)));
        return worded;
    }

    private static Object word(Object value, Function<Setting, String> wording) {
        if (value instanceof Warning warning) {
            Notice notice = warning.notice();
            return map(
                    "code",
                    warning.code(),
                    "message",
                    notice.message(wording),
                    "place",
                    notice.place().filter(place -> place.line() > 0),
                    "key",
                    notice.key());
        }
        if (value instanceof List<?> items) {
            return LongList.of(items, item -> word(item, wording));
        }
        if (value instanceof Map<?, ?> map) {
            return worded(map, wording);
        }
        return value instanceof Notice notice ? notice.message(wording) : value;
    }
}
