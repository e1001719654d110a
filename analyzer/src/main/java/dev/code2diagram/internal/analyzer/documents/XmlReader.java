package dev.code2diagram.internal.analyzer.documents;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads XML into a {@link DocumentNode} tree with the JDK's parser, without loading DTDs or
 * external entities.
 */
public final class XmlReader {
  private static final int MAX_DEPTH = 200;

  private static final Map<String, Integer> LIMITS =
      Map.of(
          "entityExpansionLimit",
          64_000,
          "totalEntitySizeLimit",
          32_000_000,
          "maxGeneralEntitySizeLimit",
          0,
          "entityReplacementLimit",
          3_000_000,
          "elementAttributeLimit",
          10_000,
          "maxElementDepth",
          MAX_DEPTH);

  /** The code that starts the JDK's messages about an exceeded XML limit, in every language. */
  private static final String LIMIT_ERROR_CODE = "JAXP0001";

  private XmlReader() {}

  /**
   * Returns the root element, or empty with a warning if the XML is not well-formed. An element's
   * text includes the text of its descendants.
   */
  public static Optional<DocumentNode> parse(String file, String text, DiagnosticLog diagnostics) {
    var builder = new Builder();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      SAXParser parser = factory.newSAXParser();
      // The limits are set explicitly because their defaults differ between Java releases.
      for (var limit : LIMITS.entrySet()) {
        parser.setProperty("jdk.xml." + limit.getKey(), limit.getValue());
      }
      parser.parse(
          new InputSource(new StringReader(text.replaceFirst("^(\\s*)<\\?xml[^>]*>", "$1"))),
          builder);
      return builder.open.getFirst().children().stream().findFirst();
    } catch (SAXException | IOException | ParserConfigurationException e) {
      diagnostics.failInPart(
          file,
          e instanceof SAXParseException at ? Math.max(0, at.getLineNumber()) : 0,
          (String.valueOf(e.getMessage()).contains(LIMIT_ERROR_CODE)
                  ? "its entities expand too far, or its elements are nested more than "
                      + MAX_DEPTH
                      + " deep"
                  : "not well-formed XML")
              + "; what it declares is left out");
      return Optional.empty();
    }
  }

  private static final class Builder extends DefaultHandler {
    private record OpenElement(List<DocumentNode> children, StringBuilder text, int line) {}

    private final Deque<OpenElement> open =
        new ArrayDeque<>(List.of(new OpenElement(new ArrayList<>(), new StringBuilder(), 0)));
    private @Nullable Locator locator;

    @Override
    public void setDocumentLocator(Locator newLocator) {
      locator = newLocator;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
      int line = locator == null ? 0 : locator.getLineNumber();
      open.push(new OpenElement(new ArrayList<>(), new StringBuilder(), line));
      for (int at = 0; at < attributes.getLength(); at++) {
        open.getFirst()
            .children()
            .add(
                new DocumentNode(
                    attributes.getQName(at), attributes.getValue(at), List.of(), line));
      }
    }

    @Override
    public void characters(char[] text, int start, int length) {
      open.getFirst().text().append(text, start, length);
    }

    @Override
    public void endElement(String uri, String local, String name) {
      OpenElement done = open.pop();
      open.getFirst().text().append(' ').append(done.text());
      open.getFirst()
          .children()
          .add(
              new DocumentNode(
                  name.substring(name.indexOf(':') + 1),
                  done.text().toString().strip(),
                  done.children(),
                  done.line()));
    }
  }
}
