package dev.perdure.analysis.internal.workbook;

import dev.perdure.analysis.file.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A workbook's sheets, and what their cells refer to. A formula gives the value that was stored with it, and is never run. */
public final class Workbook {
    /** One sheet of cells. */
    public record Tab(String name, boolean visible, String part) {}

    private final Parts parts;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<NumberStyle> formats = new ArrayList<>();
    private boolean from1904;
    private boolean recalculated;

    public Workbook(InputFile file) {
        this.parts = new Parts(file);
        OtherFormats.refuse(file, parts.names());
        String main = partOf(parts.links(""), "officeDocument", "xl/workbook.xml");
        Map<String, Parts.Link> links = parts.links(main);
        parts.read(main, xml -> {
            from1904 |= xml.getLocalName().equals("workbookPr") && Parts.isTrue(xml, "date1904");
            recalculated |= xml.getLocalName().equals("calcPr") && Parts.isTrue(xml, "fullCalcOnLoad");
            Parts.Link link = xml.getLocalName().equals("sheet") ? links.get(Parts.attribute(xml, "id")) : null;
            if (link != null && link.type().equals("worksheet")) {
                tabs.add(new Tab(
                        Parts.unescaped(Parts.attribute(xml, "name")),
                        List.of("", "visible").contains(Parts.attribute(xml, "state")),
                        link.part()));
            }
            return true;
        });
        if (tabs.isEmpty()) {
            throw parts.damaged(new IOException("No worksheet"));
        }
        parts.read(
                partOf(links, "sharedStrings", "xl/sharedStrings.xml"),
                xml -> !xml.getLocalName().equals("si") || strings.add(Parts.richText(xml)));
        readFormats(partOf(links, "styles", "xl/styles.xml"));
    }

    private static String partOf(Map<String, Parts.Link> links, String type, String usual) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Parts.Link::part)
                .findFirst()
                .orElse(usual);
    }

    private void readFormats(String part) {
        Map<Integer, String> codes = new HashMap<>();
        Map<Integer, NumberStyle> styles = new HashMap<>();
        parts.read(part, xml -> {
            if (xml.getLocalName().equals("numFmt")) {
                codes.put(formatId(xml), Parts.attribute(xml, "formatCode"));
            }
            if (!xml.getLocalName().equals("cellXfs")) {
                return true;
            }
            while (xml.next() != XMLStreamConstants.END_ELEMENT
                    || !xml.getLocalName().equals("cellXfs")) {
                if (xml.isStartElement() && xml.getLocalName().equals("xf")) {
                    formats.add(styles.computeIfAbsent(
                            formatId(xml), id -> new NumberStyle(id, codes.getOrDefault(id, ""))));
                }
            }
            return false;
        });
    }

    private static int formatId(XMLStreamReader xml) {
        return Integer.parseInt("0" + Parts.attribute(xml, "numFmtId"));
    }

    public List<Tab> tabs() {
        return tabs;
    }

    public Worksheet open(Tab tab) {
        return new Worksheet(this, parts, tab.part, new Formulas(recalculated));
    }

    /** Reads a cell's element to its end. */
    Cell cell(XMLStreamReader xml, Formulas formulas, int row, int column) throws XMLStreamException {
        String type = Parts.attribute(xml, "t");
        int style = Integer.parseInt("0" + Parts.attribute(xml, "s"));
        NumberStyle format = style < formats.size() ? formats.get(style) : NumberStyle.PLAIN;
        String sharedAs = "";
        String value = "";
        String formula = null;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "v" -> value = xml.getElementText();
                case "f" -> {
                    sharedAs = Parts.attribute(xml, "si");
                    formula = xml.getElementText();
                }
                case "is" -> {
                    value = Parts.richText(xml);
                    type = "inlineStr";
                }
                default -> {}
            }
        }
        // A formula may well give empty text.
        if (formula == null || (value.isEmpty() && type.equals("str"))) {
            return value.isEmpty() ? Cell.EMPTY : typed(type, value, format);
        }
        Cell cell = formulas.isPlaceholder(value)
                ? new Cell(Cell.Kind.UNCOMPUTED, "=" + formula)
                : typed(type, value, format);
        return new Cell(cell.kind(), cell.text(), cell.shown(), formulas.summarises(formula, sharedAs, row, column));
    }

    private Cell typed(String type, String value, NumberStyle format) {
        return switch (type) {
            case "s" -> new Cell(Cell.Kind.TEXT, strings.get(Integer.parseInt(value.strip())));
            case "inlineStr" -> new Cell(Cell.Kind.TEXT, value);
            case "str" -> new Cell(Cell.Kind.TEXT, Parts.unescaped(value));
            case "b" -> new Cell(Cell.Kind.TEXT, Boolean.toString(value.equals("1") || value.equals("true")));
            case "e" -> new Cell(Cell.Kind.ERROR, value);
            case "d" -> format.format().cell(value.strip());
            default -> format.cell(Double.parseDouble(value), from1904);
        };
    }
}
