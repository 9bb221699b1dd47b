package dev.takt.model.text;

import dev.takt.model.problem.InputException;
import dev.takt.model.problem.Place;
import dev.takt.model.values.Names;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The text of an XML file, and the only way in which Takt parses XML: with no DTD, external entity
 * or schema.
 *
 * @param byteOrderMark whether the file starts with one; the text does not
 */
public record XmlText(String text, Charset charset, boolean byteOrderMark) {
  private static final String MARK = "\ufeff";

  /** What lenient decoding puts for bytes that are no text. */
  private static final char REPLACEMENT = '\ufffd';

  private static final int DECLARATION_BYTES = 200;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)");

  /** What may stand before a DOCTYPE: space, a processing instruction or a comment. */
  private static final Pattern PROLOG = Pattern.compile("(?s)\\s++|<\\?.*?\\?>|<!--.*?-->");

  private static final Pattern DECLARATIONS =
      Pattern.compile("<!DOCTYPE(?:[^\\[>\"']++|\"[^\"]*+\"|'[^']*+'){0,20}+\\[");

  /** Text that is decoded already. It is saved in the encoding that it declares. */
  public static XmlText of(String text) {
    boolean marked = text.startsWith(MARK);
    String bare = marked ? text.substring(1) : text;
    Charset charset = declaredName(bare).flatMap(XmlText::named).orElse(StandardCharsets.UTF_8);
    return new XmlText(bare, charset, marked);
  }

  /**
   * Decodes by the byte-order mark, else by the declaration, else as UTF-8.
   *
   * @throws InputException if the content is not text in that encoding
   */
  public static XmlText decode(byte[] content, String fileName) {
    Charset charset = charsetOf(content, fileName);
    String text = new String(content, charset);
    if (text.indexOf(REPLACEMENT) >= 0) {
      requireDecodable(content, charset, fileName);
    }
    boolean marked = text.startsWith(MARK);
    return new XmlText(marked ? text.substring(1) : text, charset, marked);
  }

  private static void requireDecodable(byte[] content, Charset charset, String fileName) {
    CharBuffer out = CharBuffer.allocate(content.length);
    if (charset.newDecoder().decode(ByteBuffer.wrap(content), out, true).isError()) {
      throw new InputException(
          new Place(fileName, 1 + (int) out.flip().chars().filter(c -> c == '\n').count()),
          "this line is not "
              + charset
              + " text; save the file as UTF-8, or declare its encoding in the first line");
    }
  }

  private static Charset charsetOf(byte[] content, String fileName) {
    String head =
        new String(
            content, 0, Math.min(content.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
    if (head.startsWith("\u00ff\u00fe") || head.startsWith("<\0")) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.startsWith("\u00fe\u00ff") || head.startsWith("\0<")) {
      return StandardCharsets.UTF_16BE;
    }
    String name = declaredName(head).orElse("UTF-8");
    Charset declared =
        named(name)
            .orElseThrow(
                () ->
                    new InputException(
                        new Place(fileName, 1),
                        "the encoding "
                            + Names.quote(name)
                            + " is unknown; save the file as UTF-8"));
    // The declaration was just read as single bytes, so a claim of UTF-16 is left from a re-save.
    return declared.name().startsWith("UTF-") ? StandardCharsets.UTF_8 : declared;
  }

  private static Optional<String> declaredName(String text) {
    Matcher declared = DECLARED.matcher(text);
    return declared.lookingAt() ? Optional.of(declared.group(1)) : Optional.empty();
  }

  private static Optional<Charset> named(String name) {
    try {
      return Optional.of(Charset.forName(name)).filter(Charset::canEncode);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** A reader that fetches nothing and expands no entity that the file declares. */
  public XMLStreamReader reader(String fileName) throws XMLStreamException {
    refuseDeclarations(fileName);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Editors and pastes leave space before the declaration; it is blanked, to keep the lines.
    int start = text.length() - text.stripLeading().length();
    int end = start > 0 && text.startsWith("<?xml ", start) ? text.indexOf("?>", start) : -1;
    String parsed =
        end < 0
            ? text
            : text.substring(0, end + 2).replaceAll("\\S", " ") + text.substring(end + 2);
    return factory.createXMLStreamReader(new StringReader(parsed));
  }

  /** The JDK's parser fails in ways of its own on damaged declarations, so it is shown none. */
  private void refuseDeclarations(String fileName) {
    Matcher prolog = PROLOG.matcher(text);
    int at = 0;
    while (prolog.region(at, text.length()).lookingAt()) {
      at = prolog.end();
    }
    if (DECLARATIONS.matcher(text).region(at, text.length()).lookingAt()) {
      throw new InputException(
          new Place(fileName, new TagScanner(text).lineOf(at)),
          "a DOCTYPE may not declare entities or anything else; remove it");
    }
  }

  /** The parser's complaint, as an error for the user. */
  public static InputException broken(XMLStreamException e, String fileName) {
    int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    String reason = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
    return new InputException(
        new Place(fileName, line),
        "the XML is broken: " + reason.strip() + " Mend it on this line or just before.");
  }

  /** Other text in this file's encoding. */
  public byte[] encode(String other) {
    return (byteOrderMark ? MARK + other : other).getBytes(charset);
  }
}
