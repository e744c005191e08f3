package dev.perdure.analysis.internal.workbook;

import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The XML files that a workbook is a zip file of. */
final class Parts {
    private static final long LARGEST_UNPACKED = 1L << 29;

    /**
     * Java 24 lowered these to sizes that ordinary sheets pass, since every escaped sign in a formula counts. With no document type no entity
     * can be declared, so the size of the part is limit enough.
     */
    private static final Map<String, Integer> XML_LIMITS = Map.of(
            "jdk.xml.maxGeneralEntitySizeLimit", 0,
            "jdk.xml.totalEntitySizeLimit", 0,
            "jdk.xml.entityExpansionLimit", 0,
            "jdk.xml.entityReplacementLimit", 0,
            "jdk.xml.elementAttributeLimit", 10_000,
            "jdk.xml.maxElementDepth", 1000);

    /** Takes each element's start, and may read on from it; returns whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean element(XMLStreamReader xml) throws XMLStreamException;
    }

    /** A part that another refers to, with the last word of its type. */
    record Link(String type, String part) {}

    private final InputFile file;
    private final byte[] inMemory;
    private final Set<String> names = new HashSet<>();
    private final Set<String> corrupt = new HashSet<>();

    Parts(InputFile file) {
        this.file = file;
        this.inMemory = file.path().isPresent() ? new byte[0] : file.head(Integer.MAX_VALUE);
        unpack();
    }

    private ZipFile zip() throws IOException {
        return (file.path().isPresent()
                        ? ZipFile.builder().setPath(file.path().get())
                        : ZipFile.builder().setByteArray(inMemory))
                .get();
    }

    /** Counts what really unpacks, since a zip file can misstate its sizes, and holds each part against its checksum. */
    private void unpack() {
        try (ZipFile zip = zip()) {
            long declared = Collections.list(zip.getEntries()).stream()
                    .mapToLong(entry -> Math.max(0, entry.getSize()))
                    .sum();
            long left = declared > LARGEST_UNPACKED ? -1 : LARGEST_UNPACKED;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                CRC32 checksum = new CRC32();
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0 && left >= 0; read = in.read(buffer)) {
                        left -= read;
                        checksum.update(buffer, 0, read);
                    }
                }
                names.add(nameOf(entry));
                if (checksum.getValue() != entry.getCrc()) {
                    corrupt.add(nameOf(entry));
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

    private static String nameOf(ZipArchiveEntry entry) {
        return entry.getName().replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** In lower case. */
    Set<String> names() {
        return names;
    }

    InputException damaged(Exception cause) {
        return Notice.of("bad-workbook", file.name() + " is damaged, or is not an xlsx workbook.")
                .mend("Save it again as xlsx or CSV.")
                .badInput(cause);
    }

    /** Returns whether there is such a part. Names of parts have no case, and elements are told by their local names. */
    boolean read(String part, Visitor visitor) {
        String name = part.toLowerCase(Locale.ROOT);
        if (corrupt.contains(name)) {
            throw Notice.of(
                            "bad-workbook",
                            file.name() + " is damaged: its checksum shows that it has changed since it was saved.")
                    .mend("Its numbers cannot be trusted. Fetch the file again, or use an earlier copy.")
                    .badInput();
        }
        try (ZipFile zip = zip()) {
            Optional<ZipArchiveEntry> entry = Collections.list(zip.getEntries()).stream()
                    .filter(each -> nameOf(each).equals(name))
                    .findFirst();
            if (entry.isEmpty()) {
                return false;
            }
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            // A workbook has no document type, and one could name other files.
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
            XML_LIMITS.forEach(factory::setProperty);
            try (InputStream in = zip.getInputStream(entry.get())) {
                XMLStreamReader xml = new FallbackReader(factory.createXMLStreamReader(in));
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
