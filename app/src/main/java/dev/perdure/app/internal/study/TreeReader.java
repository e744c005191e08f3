package dev.perdure.app.internal.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.perdure.api.InputException;
import dev.perdure.app.internal.file.Decoding;
import dev.perdure.app.internal.file.Source;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads YAML or JSON into {@link Node}s. */
public final class TreeReader {
    public static final int LARGEST_STUDY = 1 << 20;
    public static final int DEEPEST = 20;

    private final JsonParser parser;
    private final String file;
    private final String text;

    private TreeReader(JsonParser parser, String file, String text) {
        this.parser = parser;
        this.file = file;
        this.text = text;
    }

    public static Node read(Source source, int largest) {
        if (source.head(largest + 1).length > largest) {
            throw new InputException(source.name() + " is larger than " + (largest >> 20)
                    + " MB, which is the limit. Data belongs in a file of its own.");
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
        String mend = written.contains("\\")
                ? "Write a path with forward slashes, or in single quotation marks."
                : written.contains("\t")
                        ? "Indent with spaces, not tabs."
                        : "Check the indentation, brackets and quotation marks there and just above.";
        return new InputException(
                file + ", line " + line + " is damaged or malformed: " + problem + ". " + mend, fault);
    }

    private String where() {
        return file + ", line " + parser.currentTokenLocation().getLineNr();
    }

    private Node document() throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new InputException(file + (parser.currentToken() == null ? " is empty." : " holds no keys.")
                    + " A study has lines such as 'model: NAME'.");
        }
        Node root = value("", file, 0);
        while (parser.nextToken() != null) {
            if (parser.currentToken() != JsonToken.VALUE_NULL
                    && !parser.getText().isEmpty()) {
                throw new InputException(where() + ": a second document starts here. Keep one study in a file.");
            }
        }
        return root;
    }

    private Node value(String path, String origin, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new InputException(
                    where() + ": values are nested more than " + DEEPEST + " deep, which is the limit.");
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            throw new InputException(
                    where() + ": '" + path + "' is the alias *" + parser.getText() + ". Write the value out.");
        }
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            return Node.map(path, origin, entries(path, depth));
        }
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(path, where(), depth + 1));
            }
            return Node.list(path, origin, items);
        }
        if (token == null) {
            throw new InputException(file + " ends in the middle of '" + path + "'.");
        }
        boolean quoted = token == JsonToken.VALUE_STRING && isQuoted();
        return token == JsonToken.VALUE_NULL || (parser.getText().isEmpty() && !quoted)
                ? Node.absent(path, origin)
                : Node.scalar(path, origin, parser.getText(), quoted);
    }

    private boolean isQuoted() {
        long offset = parser.currentTokenLocation().getCharOffset();
        return !(parser instanceof YAMLParser)
                || (offset >= 0 && offset < text.length() && "\"'".indexOf(text.charAt((int) offset)) >= 0);
    }

    private Map<String, Node> entries(String path, int depth) throws IOException {
        Map<String, Node> entries = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            String origin = where();
            if (entries.containsKey(key)) {
                throw new InputException(
                        origin + ": '" + Node.join(path, key) + "' is given twice. Remove one of them.");
            }
            parser.nextToken();
            entries.put(key, value(Node.join(path, key), origin, depth + 1));
        }
        return entries;
    }
}
