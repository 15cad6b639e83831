package io.swfscript.engine.internal.text;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptException;
import io.swfscript.engine.internal.source.ScriptError;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.script.ScriptException;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks and escapes XML. A DOCTYPE is refused, so no entity can expand or reach a file or the network. */
public final class Xml {
    private static final Pattern DECLARED_ENCODING = Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");
    private static final Pattern DECLARATION = Pattern.compile("^\\s*<\\?xml\\s[^>]*>");

    private Xml() {}

    public static String escape(String text) {
        text.codePoints()
                .filter(c -> (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c == 0xFFFE || c == 0xFFFF)
                .findFirst()
                .ifPresent(c -> {
                    throw new ScriptError(String.format(Locale.ROOT, "XML cannot hold the character U+%04X", c));
                });
        return Html.escape(text);
    }

    /** The checked text of a file, without the declaration that names its encoding. */
    public static String read(byte[] file) {
        Matcher declared =
                DECLARED_ENCODING.matcher(new String(file, 0, Math.min(file.length, 200), StandardCharsets.ISO_8859_1));
        try {
            // A declaration that can be read as ASCII is wrong if it says UTF-16, and editors leave "UTF-8" on any
            // file.
            Charset encoding = declared.find() && !declared.group(1).matches("(?i)utf.*")
                    ? Charset.forName(declared.group(1))
                    : null;
            return check(DECLARATION
                            .matcher(ScriptSource.decode("", file, encoding, doubt -> {})
                                    .text())
                            .replaceFirst(""))
                    .strip();
        } catch (IllegalArgumentException e) {
            throw new ScriptError("the XML file declares the unknown encoding '" + declared.group(1) + "'");
        } catch (ScriptException e) {
            throw new ScriptError("the XML file cannot be read: "
                    + ((SwfScriptException) e).diagnostic().message());
        }
    }

    /** Returns {@code xml} if it is well formed. */
    public static String check(String xml) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            var parser = factory.newSAXParser();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.parse(new InputSource(new StringReader(xml)), new DefaultHandler());
            return xml;
        } catch (SAXParseException e) {
            String problem =
                    String.valueOf(e.getMessage()).startsWith("DOCTYPE") ? "it cannot have a DOCTYPE" : e.getMessage();
            throw new ScriptError("the XML is refused at its line " + e.getLineNumber() + ", column "
                    + e.getColumnNumber() + ": " + problem);
        } catch (SAXException | ParserConfigurationException | IOException e) {
            throw new ScriptError("the XML cannot be read: " + e.getMessage());
        }
    }
}
