package dev.oikumene.world.continent.model;

import java.util.List;

/**
 * Who lives where, and under whom.
 *
 * @param governments one for each realm
 * @param settlements one for each location
 */
public record Inhabitants(List<Government> governments, List<Settlement> settlements) {
    public Government government(int realm) {
        return governments.get(realm - 1);
    }

    public Settlement settlement(int location) {
        return settlements.get(location - 1);
    }

    public long population() {
        return settlements.stream().mapToLong(Settlement::population).sum();
    }

    public long towns() {
        return settlements.stream().filter(Settlement::exists).count();
    }
}
