package dev.oikumene.config.sheet;

import dev.oikumene.model.GalaxyException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Takes out what a web page or a word processor leaves in text. */
final class PastedText {
    private static final Pattern TAG = Pattern.compile("</[a-zA-Z][\\w:]*>|<(?i:br|li|p|tr|td)\\b[^<>]*>");
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,30};");
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    /** Soft hyphens, marks of direction, and joiners and spaces of no width. */
    private static final Pattern UNSEEN = Pattern.compile(
            "[\\xAD\\x1A\\x1F\\x{200B}\\x{200E}\\x{200F}\\x{202A}-\\x{202E}\\x{2060}-\\x{2069}\\x{FEFF}]");
    /** A comment, unless its mark stands within a quoted cell. */
    private static final Pattern COMMENT = Pattern.compile("(\"[^\"\\n]*+\")|#[^\\n]*+");

    private static final Pattern LINK =
            Pattern.compile("\\[\\[(?:[^\\[\\]|\\n]*+\\|)?([^\\[\\]\\n]*+)]]|\\[([^\\[\\]\\n]*+)]\\([^()\\n]*+\\)");

    private PastedText() {}

    /** Plain lines with plain punctuation, without {@code #} comments. A table's cells are parted by tabs. */
    static String plain(String text, String source) {
        if (text.startsWith("{\\rtf")) {
            throw new GalaxyException(source + " is rich text; save it as plain text");
        }
        String plain = TAG.matcher(text).find()
                ? fromHtml(text)
                : ENTITY.matcher(text)
                        .replaceAll(entity -> Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), false)));
        plain = UNSEEN.matcher(LINE_BREAK.matcher(plain).replaceAll("\n")).replaceAll("");
        plain = plain.replaceAll("[\\h&&[^\\t]]", " ")
                .replaceAll("[‘’]", "'")
                .replaceAll("[\\x1E‐‑]", "-")
                .replaceAll("[，、]", ",")
                .replace('；', ';');
        plain = LINK.matcher(COMMENT.matcher(plain).replaceAll("$1"))
                .replaceAll("$1$2")
                .stripTrailing();
        boolean jsonList = plain.stripLeading().matches("(?s)\\[\\s*[\"'].*]");
        return jsonList ? plain.substring(plain.indexOf('[') + 1, plain.length() - 1) : plain;
    }

    private static String fromHtml(String html) {
        Document page = Jsoup.parse(html);
        page.select("h1, h2, h3, h4, h5, h6, caption, nav, header, footer, sup, dd")
                .remove();
        // Where there is a list or a table, the rest of the page is only about it.
        List<Element> items = page.select("li, tr, dt");
        StringBuilder text = new StringBuilder();
        for (Element item : items.isEmpty() ? List.of(page.body()) : items) {
            item.traverse((node, depth) -> {
                if (node instanceof TextNode words) {
                    text.append(items.isEmpty() ? words.getWholeText() : words.text());
                } else if (node.nameIs("td") || node.nameIs("th")) {
                    text.append('\t');
                } else if (node instanceof Element element
                        && !item.nameIs("tr")
                        && (element.isBlock() || element.nameIs("br"))) {
                    text.append('\n');
                }
            });
            text.append('\n');
        }
        return text.toString();
    }
}
