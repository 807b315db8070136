package dev.oikumene.maven.config;

import dev.oikumene.model.GalaxyException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Takes out of a merged configuration what a nearer layer meant to replace. Maven merges element by element, so it
 * leaves a parent's {@code <x>} in a child's {@code <size>9</size>}, fills empty elements, and blends lists by position.
 */
final class NearestWins {
    private static final String WORLD = "world";
    private static final String COMBINE_SELF = "combine.self";

    private final Pom pom;
    private final Layers layers;

    NearestWins(Pom pom, Layers layers) {
        this.pom = pom;
        this.layers = layers;
    }

    /** A copy: the model belongs to Maven. */
    Xpp3Dom settle(Xpp3Dom merged) {
        Xpp3Dom copy = new Xpp3Dom(merged);
        settle(copy, List.of());
        return copy;
    }

    private void settle(Xpp3Dom element, List<String> path) {
        if (element.getName().equals(WORLD)) {
            separate(element);
        }
        if (hasValue(element) && !path.contains(WORLD) && isEmptied(element, path)) {
            element.setValue("");
        }
        if (hasValue(element)
                && element.getChildCount() > 0
                && layers.origin(element).isEmpty()) {
            throw new GalaxyException(
                    String.join(".", path) + " is a value in one of the merged configurations and holds <"
                            + element.getChild(0).getName()
                            + "> in another. Write combine.self=\"override\" on the one that is to win.");
        }
        boolean emptiedList =
                path.equals(List.of("worlds")) && element.getChildCount() > 0 && isEmptied(element.getChild(0), path);
        for (int index = element.getChildCount() - 1; index >= 0; index--) {
            Xpp3Dom child = element.getChild(index);
            if (emptiedList || isRemoval(child) || isReplaced(child, element)) {
                element.removeChild(index);
            } else {
                settle(
                        child,
                        Stream.concat(path.stream(), Stream.of(child.getName())).toList());
            }
        }
    }

    /** By a nearer value for the whole, or by a nearer element that {@code combine.children="append"} put beside it. */
    private boolean isReplaced(Xpp3Dom child, Xpp3Dom parent) {
        return (hasValue(parent) && isNearer(parent, child))
                || (!child.getName().equals(WORLD)
                        && Arrays.stream(parent.getChildren(child.getName())).anyMatch(twin -> isNearer(twin, child)));
    }

    /** Whether a layer nearer than the one that {@code content} came from has nothing in the element at this path. */
    private boolean isEmptied(Xpp3Dom content, List<String> path) {
        return layers.origin(content)
                .flatMap(origin -> layers.nearer(path, origin.distance()))
                .filter(written -> written.getChildCount() == 0 && !isRemoval(written))
                .filter(written ->
                        pom.evaluate(Objects.toString(written.getValue(), "")).isBlank())
                .isPresent();
    }

    /** Drops what a world got from another world at its position. What it got from a namesake stays, and is named. */
    private void separate(Xpp3Dom world) {
        Xpp3Dom id = world.getChild("id");
        if (id == null || "merge".equals(world.getAttribute(COMBINE_SELF))) {
            return;
        }
        List<Xpp3Dom> inherited = new ArrayList<>();
        dropOtherWorlds(world, id, inherited);
        if (!inherited.isEmpty()) {
            pom.warnOnce(
                    "World \"" + id.getValue() + "\" (" + Layers.place(world).orElse("") + ") also takes "
                            + String.join(
                                    ", ",
                                    inherited.stream()
                                            .map(element -> "<" + element.getName() + ">")
                                            .sorted()
                                            .toList())
                            + " from " + Layers.place(inherited.get(0)).orElse("")
                            + ". Write <world combine.self=\"override\"> to replace that world whole, or combine.self=\"merge\" to add to it.");
        }
    }

    private void dropOtherWorlds(Xpp3Dom element, Xpp3Dom id, List<Xpp3Dom> inherited) {
        for (int index = element.getChildCount() - 1; index >= 0; index--) {
            Xpp3Dom child = element.getChild(index);
            dropOtherWorlds(child, id, inherited);
            if (!isNearer(id, child)) {
                continue;
            }
            String writtenFor = layers.origin(child).map(Layers.Origin::world).orElse("");
            if (writtenFor.isEmpty()
                    || pom.evaluate(writtenFor).equals(pom.evaluate(Objects.toString(id.getValue(), "")))) {
                if (!isNearer(id, element)) {
                    inherited.add(child);
                }
            } else if (child.getChildCount() == 0) {
                element.removeChild(index);
            } else {
                child.setValue("");
            }
        }
    }

    private boolean isNearer(Xpp3Dom one, Xpp3Dom other) {
        Optional<Layers.Origin> first = layers.origin(one);
        Optional<Layers.Origin> second = layers.origin(other);
        return first.isPresent()
                && second.isPresent()
                && first.get().distance() < second.get().distance();
    }

    /** Maven leaves such an element in place when there is nothing for it to remove. */
    private static boolean isRemoval(Xpp3Dom element) {
        return "remove".equals(element.getAttribute(COMBINE_SELF));
    }

    private static boolean hasValue(Xpp3Dom element) {
        return element.getValue() != null && !element.getValue().isBlank();
    }
}
