import { agree, colonyAnswer } from "./agreement.mjs";

const conditions = (list) => list.filter(Boolean).map(({ name, mined, destroyed }) => [name, mined, destroyed]);

agree({
  station(system) {
    return this.stationOf(this.metadata, system) ?? null;
  },
  words(system) {
    return this.profileWords(system);
  },
  asteroids(system, bodies) {
    return this.asteroidsOf(this.metadata, system, bodies, 0);
  },
  creature(rule, state, senses) {
    return new this.Behaviour(rule).step(state, senses);
  },
  legacy(words, galaxy) {
    return (words.length ? this.LegacyGalaxies.of(...words) : this.LegacyGalaxies.classic()).systems(galaxy);
  },
  colony(system, bodies, events) {
    return colonyAnswer(this, system, bodies, events);
  },
  overlay(events, site, bodies) {
    const state = this.Overlay.of(events).apply(site, "Old", bodies, 2);
    const groups = [state.planets, state.asteroidFields, [state.station]].map(conditions);
    return [state.name, state.destroyed, ...groups, state.ignored];
  },
});
