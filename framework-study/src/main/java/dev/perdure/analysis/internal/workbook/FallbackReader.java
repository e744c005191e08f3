package dev.perdure.analysis.internal.workbook;

import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/**
 * Of alternate content (ECMA-376, part 3), reads the fallback alone. Each choice needs some maker's extension, and reading both would count
 * its styles or cells twice.
 */
final class FallbackReader extends StreamReaderDelegate {
    private static final String COMPATIBILITY = "http://schemas.openxmlformats.org/markup-compatibility/2006";

    FallbackReader(XMLStreamReader xml) {
        super(xml);
    }

    @Override
    public int next() throws XMLStreamException {
        int event = super.next();
        while (event == START_ELEMENT && getLocalName().equals("Choice") && COMPATIBILITY.equals(getNamespaceURI())) {
            for (int depth = 1; depth > 0; ) {
                super.next();
                depth += isStartElement() ? 1 : 0;
                depth -= isEndElement() ? 1 : 0;
            }
            event = super.next();
        }
        return event;
    }
}
