package dev.oikumene.model.fields;

import static java.lang.Integer.MAX_VALUE;
import static java.lang.Integer.MIN_VALUE;

import dev.oikumene.kernel.EnumText;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Classification;
import dev.oikumene.model.Hazard;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import dev.oikumene.model.fields.FieldType.Choice;
import dev.oikumene.model.fields.FieldType.Choices;
import dev.oikumene.model.fields.FieldType.Decimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Every field of a system, in the order of its file. JSON and its schema, SQL, the diff, the atlas and {@code inspect}
 * are all written from this table. The hashes are not: their lists of fields are frozen.
 */
@SuppressWarnings("ImmutableEnumChecker") // The types and the getters hold no state that changes.
public enum SystemField {
    ID("", new FieldType.Id(), "Follows from the seed and the position", StarSystem::id),
    NAME("", new FieldType.Text(), "Unique, ignoring case", StarSystem::name),
    X("", whole(MIN_VALUE, MAX_VALUE), "Position, to the east", StarSystem::x),
    Y("", whole(MIN_VALUE, MAX_VALUE), "Position, to the north", StarSystem::y),
    IS_OIKUMENE("", new FieldType.Flag(), "Whether it is civilised", StarSystem::isOikumene),
    CLASSIFICATION(
            "",
            Choice.of(Classification.values(), Classification::label),
            "Who lives there",
            StarSystem::classification),
    NEIGHBOR_COUNT(
            "density", whole(0, MAX_VALUE), "Systems nearby", s -> s.density().neighborCount()),
    ENVIRONMENT_PENALTY(
            "density", whole(-4, 0), "What crowding costs", s -> s.density().environmentPenalty()),
    TECHNOLOGY(
            "attributes",
            whole(-4, 4),
            "0 is early spacefaring",
            s -> s.attributes().technology()),
    ENVIRONMENT(
            "attributes", whole(-8, 4), "0 or more is mild", s -> s.attributes().environment()),
    RESOURCES("attributes", whole(-4, 4), "0 is ordinary", s -> s.attributes().resources()),
    SIZE("planetary", whole(0, 10), "Diameter, in 1,600 km", s -> s.planetary().size()),
    ATMOSPHERE(
            "planetary",
            whole(0, 15),
            "4 to 9 can be breathed",
            s -> s.planetary().atmosphere()),
    TEMPERATURE("planetary", whole(0, 18), "5 to 9 is mild", s -> s.planetary().temperature()),
    HYDROGRAPHY(
            "planetary", whole(0, 10), "Tenths under water", s -> s.planetary().hydrography()),
    POPULATION(
            "civilization",
            whole(0, 12),
            "People, as a power of ten",
            s -> s.civilization().population()),
    STARPORT(
            "civilization",
            whole(0, 5),
            "0 is class X, 5 is class A",
            s -> s.civilization().starport()),
    GOVERNMENT("civilization", whole(0, 15), "0 is none", s -> s.civilization().government()),
    FACTIONS(
            "civilization",
            whole(0, 4),
            "Rivals for power",
            s -> s.civilization().factions()),
    LAW_LEVEL(
            "civilization",
            whole(0, 15),
            "Higher is stricter",
            s -> s.civilization().lawLevel()),
    TRADE_CODES(
            "",
            new Choices(Choice.of(TradeCode.values(), TradeCode::label)),
            "What traders know it for",
            StarSystem::tradeCodes),
    GURPS_TECH_LEVEL(
            "economics",
            whole(0, 12),
            "Technology as in GURPS",
            s -> s.economics().gurpsTechLevel()),
    PER_CAPITA_INCOME(
            "economics", whole(0, 15_000), "Credits a head", s -> s.economics().perCapitaIncome()),
    GROSS_WORLD_PRODUCT(
            "economics",
            new FieldType.Amount(),
            "Income of all, in hundreds",
            s -> s.economics().grossWorldProduct()),
    RESOURCE_MULTIPLIER(
            "economics",
            new Decimal(0, 1.6),
            "What the land yields",
            s -> s.economics().resourceMultiplier()),
    WORLD_TRADE_NUMBER(
            "economics",
            new Decimal(0, 8),
            "Trade, on a log scale",
            s -> s.economics().worldTradeNumber()),
    HAZARDS(2, "", new Choices(Choice.of(Hazard.values(), Hazard::label)), "Why it is dangerous", StarSystem::hazards),
    TAGS(2, "", new FieldType.Texts(), "The game's own labels, from canon", StarSystem::tags),
    NOTES(2, "", new FieldType.Text(), "The game's own text, from canon", StarSystem::notes);

    public static final List<SystemField> ALL = List.of(values());

    private final String key = EnumText.camel(this);
    private final int since;
    private final String group;
    private final FieldType type;
    private final String meaning;
    private final Function<StarSystem, Object> getter;

    SystemField(String group, FieldType type, String meaning, Function<StarSystem, Object> getter) {
        this(1, group, type, meaning, getter);
    }

    SystemField(int since, String group, FieldType type, String meaning, Function<StarSystem, Object> getter) {
        this.since = since;
        this.group = group;
        this.type = type;
        this.meaning = meaning;
        this.getter = getter;
    }

    /** Makes a system of each field's value. */
    public static StarSystem assemble(Values values) {
        return new StarSystem(
                values.get(ID),
                values.get(NAME),
                values.get(X),
                values.get(Y),
                values.get(CLASSIFICATION),
                new StarSystem.Density(values.get(NEIGHBOR_COUNT), values.get(ENVIRONMENT_PENALTY)),
                new StarSystem.Attributes(values.get(TECHNOLOGY), values.get(ENVIRONMENT), values.get(RESOURCES)),
                new StarSystem.Planetary(
                        values.get(SIZE), values.get(ATMOSPHERE), values.get(TEMPERATURE), values.get(HYDROGRAPHY)),
                new StarSystem.Civilization(
                        values.get(POPULATION),
                        values.get(STARPORT),
                        values.get(GOVERNMENT),
                        values.get(FACTIONS),
                        values.get(LAW_LEVEL)),
                values.get(TRADE_CODES),
                new StarSystem.Economics(
                        values.get(GURPS_TECH_LEVEL),
                        values.get(PER_CAPITA_INCOME),
                        values.get(GROSS_WORLD_PRODUCT),
                        values.get(RESOURCE_MULTIPLIER),
                        values.get(WORLD_TRADE_NUMBER)),
                values.get(HAZARDS),
                values.get(TAGS),
                values.get(NOTES));
    }

    /** A source of values, each in the Java type of its field's {@link FieldType}. */
    @FunctionalInterface
    public interface Values {
        Object of(SystemField field);

        @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
        private <T> T get(SystemField field) {
            return (T) of(field);
        }
    }

    /** The fields of each group, and of "" for the top level, in the order of their first members. */
    public static Map<String, List<SystemField>> byGroup() {
        return ALL.stream().collect(Collectors.groupingBy(SystemField::group, LinkedHashMap::new, Collectors.toList()));
    }

    /** Its name in JSON. */
    public String key() {
        return key;
    }

    /** Its name in SQL. */
    public String column() {
        return EnumText.of(this);
    }

    /** The version of the SQL schema in which it came. Older artifacts lack it, and read as {@link FieldType#empty}. */
    public int since() {
        return since;
    }

    /** The object that holds it in JSON; empty at the top level. */
    public String group() {
        return group;
    }

    public FieldType type() {
        return type;
    }

    public String meaning() {
        return meaning;
    }

    public Object of(StarSystem system) {
        return getter.apply(system);
    }

    /** Its value for people to read. */
    public String text(StarSystem system) {
        return textOf(of(system));
    }

    /** A copy of a system with another value of this field. */
    public StarSystem with(StarSystem system, Object value) {
        return assemble(field -> field == this ? value : field.of(system));
    }

    public String textOf(Object value) {
        if (type instanceof Choices choices) {
            return ((List<?>) value).stream().map(choices.of()::label).collect(Collectors.joining(", ", "[", "]"));
        }
        if (type instanceof Choice choice) {
            return choice.label(value);
        }
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    private static FieldType whole(int min, int max) {
        return new FieldType.Whole(min, max);
    }
}
