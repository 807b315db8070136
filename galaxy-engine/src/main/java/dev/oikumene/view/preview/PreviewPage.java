package dev.oikumene.view.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.format.html.Html;
import dev.oikumene.galaxy.release.Comparison;
import dev.oikumene.galaxy.release.Delta;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Resources;
import dev.oikumene.kernel.ValueChanges;
import dev.oikumene.model.StarSystem;
import dev.oikumene.view.diff.DiffReport;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An atlas with a card that tells what changed or what is wrong, and that follows the server. */
public final class PreviewPage {
    private static final int EXAMPLES = 5;
    private static final int FIELDS_SHOWN = 3;

    /** Of two policies the stricter holds, so the atlas's own has to allow the server. */
    private static final String POLICY = "default-src 'none';";

    private static final int HEAD_BYTES = 1024;

    private PreviewPage() {}

    /** For before the first good galaxy. */
    public static byte[] empty() {
        return (resource("empty.html") + card("<p>There is no galaxy yet.</p>")).getBytes(UTF_8);
    }

    public static byte[] of(byte[] atlas, Optional<Comparison> change) {
        int policy = new String(atlas, 0, HEAD_BYTES, UTF_8).indexOf(POLICY);
        byte[] allowance = "connect-src 'self'; ".getBytes(UTF_8);
        byte[] card = card(change.map(PreviewPage::changes).orElse("<p>Save a change, and it shows here.</p>"))
                .getBytes(UTF_8);
        return ByteBuffer.allocate(atlas.length + allowance.length + card.length)
                .put(atlas, 0, policy)
                .put(allowance)
                .put(atlas, policy, atlas.length - policy)
                .put(card)
                .array();
    }

    private static String card(String changes) {
        return Html.fill(
                resource("card.html"),
                Map.of("changes", changes, "script", "<script>{" + resource("follow.mjs") + "}</script>"));
    }

    private static String changes(Comparison change) {
        List<String> parameters =
                ValueChanges.between(
                                change.before().config().values(),
                                change.after().config().values())
                        .stream()
                        .map(line -> line.startsWith("canon: ") ? "The canon changed" : line)
                        .toList();
        int systems =
                change.systems().written().size() + change.systems().removed().size();
        Stream<String> examples = Stream.of(
                        change.systems().added().stream().map(system -> link(system) + " was added"),
                        change.systems().removed().stream().map(system -> Html.escape(system.name()) + " was removed"),
                        change.systems().changed().stream().map(PreviewPage::difference))
                .flatMap(lines -> lines.limit(EXAMPLES))
                .limit(EXAMPLES);
        return list(parameters.stream().map(Html::escape))
                + "<p>" + DiffReport.summary(change) + ".</p>"
                + list(examples)
                + (systems > EXAMPLES ? "<p>and " + Numbers.grouped(systems - EXAMPLES) + " more</p>" : "");
    }

    private static String difference(Delta.Change<StarSystem> change) {
        Stream<String> name = Stream.of(change.before().name())
                .filter(was -> !was.equals(change.after().name()))
                .map(was -> "was " + was);
        return link(change.after()) + " "
                + Html.escape(Stream.concat(name, Comparison.changedFields(change).stream())
                        .limit(FIELDS_SHOWN)
                        .collect(Collectors.joining(", ")));
    }

    private static String link(StarSystem system) {
        return "<a href=\"#system=" + system.id() + "\">" + Html.escape(system.name()) + "</a>";
    }

    private static String list(Stream<String> markup) {
        return markup.map(item -> "<li>" + item + "</li>").collect(Collectors.joining("", "<ul>", "</ul>"));
    }

    private static String resource(String name) {
        return Resources.text(PreviewPage.class, name);
    }
}
