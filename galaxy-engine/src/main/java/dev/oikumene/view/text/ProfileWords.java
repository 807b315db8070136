package dev.oikumene.view.text;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Classification;
import java.util.List;

/** What each digit of a profile means, as a phrase. The atlas carries these same tables. */
public enum ProfileWords {
    SIZE(
            0,
            "an asteroid",
            "1,600 km across",
            "3,200 km across",
            "4,800 km across",
            "6,400 km across",
            "8,000 km across",
            "9,600 km across",
            "11,200 km across",
            "12,800 km across",
            "14,400 km across",
            "16,000 km across"),
    ATMOSPHERE(
            0,
            "no atmosphere",
            "trace atmosphere",
            "very thin atmosphere",
            "very thin atmosphere",
            "thin atmosphere",
            "thin atmosphere",
            "standard atmosphere",
            "standard atmosphere",
            "dense atmosphere",
            "dense atmosphere",
            "exotic atmosphere",
            "corrosive atmosphere",
            "corrosive atmosphere",
            "insidious atmosphere",
            "unusual atmosphere"),
    TEMPERATURE(
            0,
            "frozen",
            "frozen",
            "cold",
            "cold",
            "cool",
            "cool",
            "temperate",
            "temperate",
            "hot",
            "hot",
            "scorching",
            "scorching",
            "roasting"),
    HYDROGRAPHY(
            0,
            "dry",
            "10% water",
            "20% water",
            "30% water",
            "40% water",
            "50% water",
            "60% water",
            "70% water",
            "80% water",
            "90% water",
            "all ocean"),
    POPULATION(
            0,
            "nobody",
            "10 people",
            "100 people",
            "1,000 people",
            "10,000 people",
            "100,000 people",
            "1 million people",
            "10 million people",
            "100 million people",
            "1 billion people",
            "10 billion people",
            "100 billion people",
            "1 trillion people"),
    STARPORT(
            0,
            "no starport",
            "class E starport",
            "class D starport",
            "class C starport",
            "class B starport",
            "class A starport"),
    GOVERNMENT(
            0,
            "no government",
            "corporate rule",
            "direct democracy",
            "oligarchy",
            "representative democracy",
            "technocracy",
            "captive government",
            "balkanised",
            "civil service",
            "impersonal bureaucracy",
            "charismatic dictator",
            "dictator",
            "charismatic oligarchy",
            "theocracy",
            "unusual government"),
    LAW_LEVEL(
            0,
            "no laws",
            "light law",
            "light law",
            "light law",
            "moderate law",
            "moderate law",
            "moderate law",
            "strict law",
            "strict law",
            "strict law",
            "oppressive law"),
    TECHNOLOGY(
            -4,
            "stone-age technology",
            "medieval technology",
            "industrial technology",
            "atomic-age technology",
            "early spacefaring technology",
            "interplanetary technology",
            "interstellar technology",
            "advanced interstellar technology",
            "peerless technology"),
    ENVIRONMENT(-4, "lethal", "deadly", "hostile", "harsh", "liveable", "pleasant", "fertile", "lush", "paradisal"),
    RESOURCES(
            -4,
            "no resources",
            "scant resources",
            "poor resources",
            "modest resources",
            "ordinary resources",
            "ample resources",
            "rich resources",
            "very rich resources",
            "fabulous resources");

    private final int first;
    private final String phrases;

    ProfileWords(int first, String... phrases) {
        this.first = first;
        this.phrases = String.join("|", phrases);
    }

    /** The digit of the first phrase. Digits beyond either end take the phrase at that end. */
    public int first() {
        return first;
    }

    public List<String> phrases() {
        return List.of(phrases.split("\\|"));
    }

    public String of(int digit) {
        List<String> all = phrases();
        return all.get(Numbers.clamp(digit - first, 0, all.size() - 1));
    }

    public static String of(Classification classification) {
        return switch (classification) {
            case OIKUMENE -> "Oikumene";
            case UNINHABITED -> "uninhabited";
            case LOST_COLONY -> "lost colony";
            case HIDDEN_ENCLAVE -> "hidden enclave";
        };
    }
}
