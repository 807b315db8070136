package dev.oikumene.system.cycles;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Commodity;
import dev.oikumene.model.Site;
import dev.oikumene.model.TradeCode;
import java.util.Collections;
import java.util.List;

/** Prices: a base, a swing that drifts, and the pull of a world's trade codes. */
public final class Markets {
    private static final double PRODUCER_FACTOR = 0.8;
    private static final double CONSUMER_FACTOR = 1.25;

    private record Terms(int credits, double swing, List<TradeCode> producers, List<TradeCode> consumers) {}

    private Markets() {}

    public static double price(Seed seed, Commodity commodity, Site site, long period, List<TradeCode> codes) {
        Terms terms = terms(commodity);
        double price =
                terms.credits() * (1 + terms.swing() * DriftNoise.at(seed.derive(commodity.name()), site, period));
        price *= Collections.disjoint(codes, terms.producers()) ? 1 : PRODUCER_FACTOR;
        price *= Collections.disjoint(codes, terms.consumers()) ? 1 : CONSUMER_FACTOR;
        return Numbers.round(price, 2);
    }

    private static Terms terms(Commodity commodity) {
        return switch (commodity) {
            case FOOD ->
                new Terms(
                        40,
                        0.4,
                        List.of(TradeCode.AGRICULTURAL, TradeCode.GARDEN),
                        List.of(TradeCode.NON_AGRICULTURAL, TradeCode.HIGH_POPULATION));
            case WATER ->
                new Terms(
                        10,
                        0.3,
                        List.of(TradeCode.WATER_WORLD, TradeCode.ICE_CAPPED),
                        List.of(TradeCode.DESERT, TradeCode.VACUUM));
            case ORE -> new Terms(80, 0.5, List.of(TradeCode.ASTEROID), List.of(TradeCode.INDUSTRIAL));
            case FUEL -> new Terms(50, 0.5, List.of(TradeCode.STRANGE_OCEANS), List.of(TradeCode.INDUSTRIAL));
            case MACHINERY -> new Terms(300, 0.3, List.of(TradeCode.INDUSTRIAL), List.of(TradeCode.NON_INDUSTRIAL));
            case ELECTRONICS -> new Terms(600, 0.4, List.of(TradeCode.HIGH_TECH), List.of(TradeCode.LOW_TECH));
            case MEDICINE ->
                new Terms(450, 0.6, List.of(TradeCode.HIGH_TECH), List.of(TradeCode.DANGEROUS, TradeCode.POOR));
            case LUXURIES -> new Terms(1200, 0.7, List.of(TradeCode.GARDEN), List.of(TradeCode.RICH));
        };
    }
}
