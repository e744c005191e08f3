package dev.perdure.analysis.internal.workbook;

import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The XML files that a workbook is a zip file of. */
final class Parts {
    private static final long LARGEST_UNPACKED = 1L << 29;

    /** Takes each element's start, and may read on from it; returns whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean element(XMLStreamReader xml) throws XMLStreamException;
    }

    /** A part that another refers to, with the last word of its type. */
    record Link(String type, String part) {}

    private final InputFile file;
    private final byte[] inMemory;

    Parts(InputFile file) {
        this.file = file;
        this.inMemory = file.path().isPresent() ? new byte[0] : file.head(Integer.MAX_VALUE);
        checkSize();
    }

    private ZipFile zip() throws IOException {
        return (file.path().isPresent()
                        ? ZipFile.builder().setPath(file.path().get())
                        : ZipFile.builder().setByteArray(inMemory))
                .get();
    }

    /** Counts what really unpacks, since a zip file can misstate its sizes. */
    private void checkSize() {
        try (ZipFile zip = zip()) {
            long declared = Collections.list(zip.getEntries()).stream()
                    .mapToLong(entry -> Math.max(0, entry.getSize()))
                    .sum();
            long left = declared > LARGEST_UNPACKED ? -1 : LARGEST_UNPACKED;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0 && left >= 0; read = in.read(buffer)) {
                        left -= read;
                    }
                }
            }
            if (left < 0) {
                throw Notice.of(
                                "too-large",
                                file.name() + " unpacks to more than " + (LARGEST_UNPACKED >> 20)
                                        + " MB, which is the limit.")
                        .mend("Save the sheet as CSV.")
                        .badInput();
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    InputException damaged(Exception cause) {
        return Notice.of("bad-workbook", file.name() + " is damaged, or is not an xlsx workbook.")
                .mend("Save it again as xlsx or CSV.")
                .badInput(cause);
    }

    /** Returns whether there is such a part. Names of parts have no case, and elements are told by their local names. */
    boolean read(String part, Visitor visitor) {
        try (ZipFile zip = zip()) {
            Optional<ZipArchiveEntry> entry = Collections.list(zip.getEntries()).stream()
                    .filter(each -> each.getName()
                            .replace('\\', '/')
                            .replaceFirst("^/", "")
                            .equalsIgnoreCase(part))
                    .findFirst();
            if (entry.isEmpty()) {
                return false;
            }
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            // A workbook has no document type, and one could name other files.
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
            try (InputStream in = zip.getInputStream(entry.get())) {
                XMLStreamReader xml = factory.createXMLStreamReader(in);
                for (boolean more = true; more && xml.hasNext(); ) {
                    more = xml.next() != XMLStreamConstants.START_ELEMENT || visitor.element(xml);
                }
            }
            return true;
        } catch (IOException
                | XMLStreamException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | DateTimeException e) {
            throw damaged(e);
        }
    }

    /** What a part refers to, by the reference's id. The empty name stands for the package itself. */
    Map<String, Link> links(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        read(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            if (xml.getLocalName().equals("Relationship")
                    && !attribute(xml, "TargetMode").equals("External")) {
                String type = attribute(xml, "Type");
                String target = attribute(xml, "Target").replace('\\', '/');
                links.put(
                        attribute(xml, "Id"),
                        new Link(
                                type.substring(type.lastIndexOf('/') + 1),
                                (target.startsWith("/") ? target.substring(1) : folder + target)
                                        .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
            }
            return true;
        });
        return links;
    }

    /** In any namespace; empty if it is absent. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static boolean isTrue(XMLStreamReader xml, String name) {
        return attribute(xml, name).equals("1") || attribute(xml, name).equals("true");
    }

    /** The text of a string's runs, without the pronunciation that may follow them. Reads to the element's end. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(element)) {
            if (xml.hasName() && xml.getLocalName().equals("rPh")) {
                phonetic = xml.isStartElement();
            } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
            }
        }
        return unescaped(text.toString());
    }

    /** What XML cannot hold is written like _x000D_. */
    static String unescaped(String text) {
        return text.contains("_x")
                ? Pattern.compile("_x(\\p{XDigit}{4})_")
                        .matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
