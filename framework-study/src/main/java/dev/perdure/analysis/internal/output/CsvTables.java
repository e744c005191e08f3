package dev.perdure.analysis.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Flattens a result's JSON into tables, so that the two never disagree. File names come from its keys alone. */
final class CsvTables {
    private final Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();

    private CsvTables() {}

    /** By file name, without the ending. */
    static Map<String, String> of(Map<String, Object> json) {
        CsvTables flat = new CsvTables();
        Map<String, Object> result = new LinkedHashMap<>(json);
        result.keySet().removeAll(List.of("provenance", "fitted", "covariance"));
        flat.addRow("summary", Map.of(), result);
        Map<String, String> files = new LinkedHashMap<>();
        flat.tables.forEach((name, rows) -> {
            List<String> header = rows.stream()
                    .flatMap(row -> row.keySet().stream())
                    .distinct()
                    .toList();
            List<List<?>> lines = new ArrayList<>(List.of(header));
            rows.forEach(row -> lines.add(
                    header.stream().map(key -> row.getOrDefault(key, "")).toList()));
            files.put(name, Csv.of(lines));
        });
        if (json.get("covariance") instanceof List<?> matrix && json.get("coefficients") instanceof Map<?, ?> names) {
            List<List<?>> lines = new ArrayList<>(List.of(
                    Stream.concat(Stream.of("name"), names.keySet().stream()).toList()));
            names.keySet()
                    .forEach(name ->
                            lines.add(Stream.concat(Stream.of(name), ((List<?>) matrix.get(lines.size() - 1)).stream())
                                    .toList()));
            files.put("covariance", Csv.of(lines));
        }
        return files;
    }

    /** The keys say which rows of outer tables this one belongs to. */
    private void addRow(String table, Map<String, Object> keys, Map<?, ?> fields) {
        Map<String, Object> row = new LinkedHashMap<>(keys);
        tables.computeIfAbsent(table, name -> new ArrayList<>()).add(row);
        Map<String, Object> owner = new LinkedHashMap<>();
        keys.forEach((key, value) -> owner.put(key.equals("name") ? table : key, value));
        Stream.of("name", "period", "unit")
                .filter(fields::containsKey)
                .forEach(key -> owner.put(key.equals("name") ? table : key, fields.get(key)));
        fields.forEach((key, value) ->
                add(table.equals("summary") ? key.toString() : table + "-" + key, owner, row, key.toString(), value));
    }

    private void add(String inner, Map<String, Object> owner, Map<String, Object> row, String column, Object value) {
        if (value instanceof List<?> list && list.stream().allMatch(Map.class::isInstance)) {
            list.forEach(item -> addRow(inner, owner, (Map<?, ?>) item));
        } else if (value instanceof Map<?, ?> map && map.values().stream().allMatch(Map.class::isInstance)) {
            map.forEach((name, item) -> {
                Map<String, Object> keys = new LinkedHashMap<>(owner);
                keys.put("name", name);
                addRow(inner, keys, (Map<?, ?>) item);
            });
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> add(
                    inner + "-" + key.toString().replaceAll("[^A-Za-z]", ""), owner, row, column + "." + key, item));
        } else if (value instanceof List<?> list) {
            IntStream.range(0, list.size()).forEach(i -> row.put(column + "." + (i + 1), list.get(i)));
        } else {
            row.put(column, value);
        }
    }
}
