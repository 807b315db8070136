package dev.oikumene;

import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Gate;
import dev.oikumene.model.Passage;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.Site;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.Trip;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VoyagesAgreeIT {
    @Test
    void javaScriptHasTheSameVoyages(@TempDir Path temp) throws Exception {
        Galaxy galaxy = Galaxy.generate(Fixtures.smallConfig("voyages")
                .with("edition", 2)
                .with("voyages.coreRadius", 30)
                .with("voyages.dangerRate", 1.3)
                .with("stars.center.y", 2.5));
        Voyages voyages = Voyages.of(galaxy);
        List<Trip.EventKind> table = Voyages.builtInEvents().stream()
                .map(row -> new Trip.EventKind(row.kind(), row.cause(), row.harmful(), 9, row.texts()))
                .toList();
        Voyages busy = Voyages.of(galaxy, table);
        Agreement cases = new Agreement();
        cases.add(
                "places",
                List.of(Fixtures.write(galaxy, temp).toString()),
                List.of(voyages.coreSites(), voyages.gates(), Voyages.builtInEvents()));
        Supplier<StarSystem> anywhere =
                () -> galaxy.systems().get(cases.random.nextInt(galaxy.systems().size()));
        for (int index = 0; index < 10_000; index++) {
            StarSystem end = anywhere.get();
            List<Point> path = VoyagesIT.line(anywhere.get().position(), end.position());
            path = path.subList(0, Math.min(path.size(), index % 10 == 0 ? 200 : 20));
            List<List<Integer>> cells =
                    path.stream().map(cell -> List.of(cell.x(), cell.y())).toList();
            long period = cases.coordinate();
            String voyage = "Ω " + index;
            cases.add("travel", List.of(cells, period, voyage), voyages.travel(path, period, voyage, galaxy.systems()));
            if (index % 20 == 1) {
                Point cell = end.position();
                cases.add("busy", List.of(cells, period), busy.travel(path, period, "", galaxy.systems()));
                cases.add(
                        "cell",
                        List.of(cell, period),
                        List.of(
                                voyages.weather(cell, period),
                                voyages.danger(cell, period, galaxy.systems()),
                                busy.danger(cell, period, galaxy.systems())));
            }
            if (index % 200 == 0) {
                Passage plan = voyages.plan(path.get(0), end.position(), period);
                cases.add(
                        "plan",
                        List.of(path.get(0), end.position(), period),
                        List.of(plan.cost(), plan.path().points()));
                cases.add(
                        "value",
                        List.of(plan.cost(), end.id(), 1 + index),
                        List.of(
                                Voyages.value(plan.cost(), OptionalDouble.empty(), end, 1 + index, false),
                                Voyages.value(plan.cost(), OptionalDouble.of(150), end, 1, true)));
            }
        }
        for (int index = 0; index < 1000; index++) {
            Site charted = Site.of(anywhere.get());
            Site far = new Site(index % 3, cases.coordinate() & -64, cases.coordinate() & -64, 0);
            Site from = index % 2 == 0 ? charted : far;
            addJump(
                    cases,
                    voyages,
                    from,
                    new Site(from.galaxy(), from.x() + index % 37, from.y() + index % 53, index % 29));
        }
        for (Gate gate : voyages.gates()) {
            addJump(cases, voyages, gate.from(), gate.to());
            addJump(cases, voyages, gate.to(), gate.from());
            addJump(cases, voyages, gate.to(), voyages.gates().get(0).from());
        }
        cases.add(
                "reprice",
                List.of(40),
                voyages.reprice(galaxy.chart().routes(), 40).stream()
                        .map(Route::cost)
                        .toList());
        cases.holdsIn("voyages.agreement.mjs", temp);
    }

    /** A refusal must agree too. */
    private static void addJump(Agreement cases, Voyages voyages, Site from, Site to) throws Exception {
        long period = cases.coordinate();
        Object answer;
        try {
            answer = voyages.jump(from, to, period, "j");
        } catch (GalaxyException refusal) {
            answer = refusal.getMessage();
        }
        cases.add("jump", List.of(from, to, period), answer);
    }
}
