package dev.roost.console.maps;

import dev.roost.document.DocumentLimits;
import dev.roost.document.SourceLine;
import dev.roost.document.Spelling;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Parses XML into elements. It opens no other file or address, and expands no entity. */
final class XmlReader extends DefaultHandler2 {
  private record Open(
      Map<String, String> attributes,
      StringBuilder text,
      List<XmlElement> children,
      SourceLine place) {}

  private final String source;
  private final int skippedLines;
  private final DocumentLimits limits = new DocumentLimits();
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<XmlElement> roots = new ArrayList<>();
  private Locator locator = new LocatorImpl();
  private boolean isInDoctype;

  private XmlReader(String source, int skippedLines) {
    this.source = source;
    this.skippedLines = skippedLines;
  }

  static XmlElement parse(String text, String source) {
    // XML allows nothing before its declaration, but pasted files often begin with a blank line.
    int start = text.indexOf('<');
    DocumentLimits.estimate(text, source, "/>", 1);
    XmlReader reader =
        new XmlReader(source, (int) text.chars().limit(start).filter(c -> c == '\n').count());
    SAXParser parser = parserFor(reader);
    try {
      parser.parse(new InputSource(reader.input(text.substring(start))), reader);
    } catch (SAXException | IOException e) {
      int line = e instanceof SAXParseException at ? at.getLineNumber() : 1;
      throw reader.place(line).error("not valid XML: " + e.getMessage());
    }
    return reader.roots.get(0);
  }

  private static SAXParser parserFor(XmlReader reader) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/declaration-handler", reader);
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", reader);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser has these features", e);
    }
  }

  /** Left to itself, Java 17's parser prints a stack trace if the text ends within the DOCTYPE. */
  private StringReader input(String xml) {
    return new StringReader(xml) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0 && isInDoctype) {
          throw new IOException("the file ends before its first element");
        }
        return count;
      }
    };
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) {
    isInDoctype = true;
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    throw place(locator.getLineNumber())
        .error(
            "the XML entity "
                + Spelling.quote(name)
                + " is not allowed; write its text in its place");
  }

  @Override
  public void externalEntityDecl(String name, String publicId, String systemId) {
    internalEntityDecl(name, systemId);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    isInDoctype = false;
    SourceLine place = place(locator.getLineNumber());
    DocumentLimits.checkDepth(open.size(), place);
    limits.count(1 + attributes.getLength(), place);
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      values.put(Spelling.fold(attributes.getQName(i)).intern(), attributes.getValue(i));
    }
    open.push(new Open(Map.copyOf(values), new StringBuilder(), new ArrayList<>(), place));
  }

  @Override
  public void characters(char[] text, int start, int length) {
    open.element().text().append(text, start, length);
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    Open element = open.pop();
    List<XmlElement> siblings = open.isEmpty() ? roots : open.element().children();
    siblings.add(
        new XmlElement(
            name.substring(name.indexOf(':') + 1),
            element.attributes(),
            element.text().toString().strip(),
            List.copyOf(element.children()),
            element.place()));
  }

  private SourceLine place(int line) {
    return new SourceLine(source, skippedLines + Math.max(1, line));
  }
}
