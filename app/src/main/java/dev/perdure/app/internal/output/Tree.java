package dev.perdure.app.internal.output;

import dev.perdure.study.Condition;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Turns results into maps, lists, numbers and text: what JSON and CSV are written from. */
public final class Tree {
    private Tree() {}

    /** Pairs of key and value, in order. */
    public static Map<String, Object> map(Object... pairs) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            map.put((String) pairs[i], of(pairs[i + 1]));
        }
        return map;
    }

    /** A record becomes a map of its components, with a record called "value" spread into it. What is absent becomes NaN. */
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
            return items.stream().map(Tree::of).toList();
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
        return value instanceof Record record ? fields(record) : value;
    }

    public static Map<String, Object> fields(Record record) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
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
}
