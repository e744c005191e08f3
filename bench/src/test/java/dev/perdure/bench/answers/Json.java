package dev.perdure.bench.answers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A place in a JSON document, and what is there. A number that is missing or null reads as NaN. */
record Json(String path, @Nullable Object value) {
    static Json parse(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            return new Json("", read(parser));
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    private static @Nullable Object read(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                map.put(key, read(parser));
            }
            return map;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<@Nullable Object> list = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(read(parser));
            }
            return list;
        }
        if (parser.currentToken().isNumeric()) {
            return parser.getDoubleValue();
        }
        return parser.currentToken() == JsonToken.VALUE_NULL ? null : parser.getText();
    }

    /** Maps, lists, numbers and plain words as JSON, with sorted keys so that a study repeats. */
    static String write(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> write(entry.getKey()) + ": " + write(entry.getValue()))
                    .sorted()
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Json::write).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof String ? "\"" + value + "\"" : value.toString();
    }

    Json get(String key) {
        return new Json(path.isEmpty() ? key : path + "." + key, value instanceof Map<?, ?> map ? map.get(key) : null);
    }

    Json get(int index) {
        return new Json(
                path + "#" + index, value instanceof List<?> list && index < list.size() ? list.get(index) : null);
    }

    List<String> keys() {
        return value instanceof Map<?, ?> map
                ? map.keySet().stream().map(String::valueOf).toList()
                : List.of();
    }

    List<Json> items() {
        return value instanceof List<?> list
                ? IntStream.range(0, list.size()).mapToObj(this::get).toList()
                : List.of();
    }

    boolean isPresent() {
        return value != null;
    }

    double number() {
        return value instanceof Double number ? number : Double.NaN;
    }

    double number(String key) {
        return get(key).number();
    }

    String text(String key) {
        return String.valueOf(get(key).value);
    }

    /** Every number at or below this place. */
    Stream<Json> numbers() {
        if (value instanceof Double) {
            return Stream.of(this);
        }
        return Stream.concat(keys().stream().map(this::get), items().stream()).flatMap(Json::numbers);
    }
}
