package dev.oikumene.format.html;

import static java.util.Objects.requireNonNull;

import java.util.Base64;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills HTML templates so that users' text stays text. */
public final class Html {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    private Html() {}

    /** Replaces each {@code {{name}}} by its markup, in one pass: what is put in is never searched again. */
    public static String fill(String template, Map<String, String> markup) {
        StringBuilder page = new StringBuilder();
        Matcher place = PLACEHOLDER.matcher(template);
        int done = 0;
        while (place.find()) {
            page.append(template, done, place.start())
                    .append(requireNonNull(markup.get(place.group(1)), place.group()));
            done = place.end();
        }
        return page.append(template, done, template.length()).toString();
    }

    /** Text as markup, for an element's content or a quoted attribute. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** 0xRRGGBB as CSS writes it. */
    public static String colour(int rgb) {
        return "#" + Integer.toHexString((1 << 24) | rgb).substring(1);
    }

    /** A table's row, with each value as text. */
    public static String row(Object... values) {
        return Stream.of(values)
                .map(value -> "<td>" + escape(value.toString()) + "</td>")
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    /** JSON that is safe inside a script element. */
    public static String scriptJson(String json) {
        return json.replace("<", "\\u003c");
    }

    public static String pngUrl(byte[] png) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    }
}
