package dev.perdure.analysis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.analysis.internal.table.Decoding;
import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads YAML or JSON into {@link Value}s. */
final class TreeReader {
    private static final int DEEPEST = 20;

    private final JsonParser parser;
    private final String file;
    private final String text;

    private TreeReader(JsonParser parser, String file, String text) {
        this.parser = parser;
        this.file = file;
        this.text = text;
    }

    static Value read(InputFile source, int largest) {
        if (source.head(largest + 1).length > largest) {
            throw Notice.of(
                            "too-large",
                            source.name() + " is larger than " + (largest >> 20) + " MB, which is the limit.")
                    .mend("Data belongs in a file of its own.")
                    .badInput();
        }
        Decoding decoding = Decoding.of(source, null, List.of(), List.of());
        StringWriter content = new StringWriter();
        try (Reader reader = decoding.open(source)) {
            reader.transferTo(content);
        } catch (IOException e) {
            throw decoding.fault(source, e);
        }
        // Pasted text brings non-breaking spaces and curly quotes, and DOS editors an end mark.
        String text = content.toString().replace("\u001a", "");
        boolean json = source.name().toLowerCase(Locale.ROOT).endsWith(".json")
                || text.strip().matches("(?s)\\{\\s*\".*");
        text = json ? text : text.replace('\u00a0', ' ');
        try (JsonParser parser = (json ? new JsonFactory() : new YAMLFactory()).createParser(text)) {
            return new TreeReader(parser, source.name(), text).document();
        } catch (IOException e) {
            throw malformed(source.name(), text, e);
        }
    }

    private static InputException malformed(String file, String text, IOException fault) {
        int line = 1;
        String problem = String.valueOf(fault.getMessage());
        if (fault.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            line = marked.getProblemMark().getLine() + 1;
            problem = marked.getProblem();
        } else if (fault instanceof JsonProcessingException json && json.getLocation() != null) {
            line = Math.max(1, json.getLocation().getLineNr());
            problem = json.getOriginalMessage().split(" \\(start marker|\n", -1)[0];
        }
        String written = text.lines().skip(line - 1L).findFirst().orElse("");

        return Notice.of("malformed", "the text is damaged or malformed: " + problem + ".")
                .at(new Location(file, line))
                .mend(mendFor(written))
                .badInput(fault);
    }

    private static String mendFor(String malformedLine) {
        if (malformedLine.contains("\\")) {
            return "Write a path with forward slashes, or in single quotation marks.";
        }
        return malformedLine.contains("\t")
                ? "Indent with spaces, not tabs."
                : "Check the indentation, brackets and quotation marks there and just above.";
    }

    private Location place() {
        return new Location(file, parser.currentTokenLocation().getLineNr());
    }

    private boolean followsComma() {
        long offset = parser.currentTokenLocation().getCharOffset();
        return offset > 0 && offset <= text.length() && text.charAt((int) offset - 1) == ',';
    }

    private Value document() throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw Notice.of("malformed", file + (parser.currentToken() == null ? " is empty." : " holds no keys."))
                    .mend("A study has lines such as 'model: NAME'.")
                    .badInput();
        }
        Value root = value("", new Location(file, 0), 0);
        while (parser.nextToken() != null) {
            if (parser.currentToken() != JsonToken.VALUE_NULL
                    && !parser.getText().isEmpty()) {
                throw Notice.of("malformed", "a second document starts here.")
                        .at(place())
                        .mend("Keep one study in a file.")
                        .badInput();
            }
        }
        return root;
    }

    private Value value(String path, Location origin, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw Notice.of("too-large", "values are nested more than " + DEEPEST + " deep, which is the limit.")
                    .at(place())
                    .badInput();
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            throw Notice.of("malformed", "'" + path + "' is the alias *" + parser.getText() + ".")
                    .at(place())
                    .mend("Write the value out.")
                    .badInput();
        }
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            return Value.map(path, origin, entries(path, depth));
        }
        if (token == JsonToken.START_ARRAY) {
            List<Value> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(path, place(), depth + 1));
            }
            return Value.list(path, origin, items);
        }
        if (token == null) {
            throw Notice.of("malformed", file + " ends in the middle of '" + path + "'.")
                    .badInput();
        }
        boolean quoted = token == JsonToken.VALUE_STRING && isQuoted();
        return token == JsonToken.VALUE_NULL || (parser.getText().isEmpty() && !quoted)
                ? Value.absent(path, origin)
                : Value.scalar(path, origin, parser.getText(), quoted, followsComma());
    }

    private boolean isQuoted() {
        long offset = parser.currentTokenLocation().getCharOffset();
        return !(parser instanceof YAMLParser)
                || (offset >= 0 && offset < text.length() && "\"'".indexOf(text.charAt((int) offset)) >= 0);
    }

    private Map<String, Value> entries(String path, int depth) throws IOException {
        Map<String, Value> entries = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            Location origin = place();
            if (entries.containsKey(key)) {
                throw Notice.of("malformed", "'" + Value.join(path, key) + "' is given twice.")
                        .at(place())
                        .mend("Remove one of them.")
                        .badInput();
            }
            parser.nextToken();
            entries.put(key, value(Value.join(path, key), origin, depth + 1));
        }
        return entries;
    }
}
