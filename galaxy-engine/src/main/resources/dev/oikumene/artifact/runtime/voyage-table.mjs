// The built-in events, and the check of a game's own, as in EventTable.java.

/**
 * A kind of event. `cause` is a hazard's label, or one of: anywhere, dust, spike, weather, tailwind, core, lawless,
 * jump, gate, oikumene, lost_colony, hidden_enclave, uncharted. `rate` is its chance in a cell of that
 * cause, as a percentage. `{system}` in a text stands for the name of the system that caused it.
 * @typedef {{kind: string, cause: string, harmful: boolean, rate: number, texts: readonly string[]}} EventKind
 */

export const PLACE_CAUSES = ["anywhere", "dust", "spike", "weather", "tailwind", "core", "lawless", "jump", "gate"];
const SYSTEM_CAUSES = [
  "oikumene",
  "lost_colony",
  "hidden_enclave",
  "uncharted",
  "radiation",
  "flares",
  "meteors",
  "vacuum",
  "thin air",
  "toxic air",
  "corrosive air",
  "ice",
  "cold",
  "heat",
  "drought",
  "storms",
  "quakes",
  "plague",
  "predators",
];

// Java reads this table too, from between the backticks. An indented line continues the one above.
const EVENT_LINES = `
breakdown | anywhere | harmful | 0.4 | A coolant line splits, and the drive runs hot until it is patched.
  The air plant sours. Everyone has a headache by the second watch.
  A gyro seizes, and the ship tumbles for an hour before you catch it.
  Something in the hold has shifted, and crushed whatever was beside it.
  A fire starts behind the galley panels, and takes the cold store with it.
  A fuel gauge has been lying. You have a good deal less than you thought.
  The main antenna jams, and the engineer breaks a wrist in freeing it.
dust | dust | harmful | 1.4 | Dust scours the forward plates down to bright metal.
  The intakes choke on grit, and you crawl on at half power.
  The cloud closes in. You lose your bearings, and a day with them.
  A pebble the size of a tooth goes in through the bow and out through the galley.
  Fine dust works into the bearings of the lock, and it will no longer seal.
  Charged grit cakes the radiators, and the cabins grow too hot for sleep.
  A boulder looms out of the murk. Dodging it costs a week's fuel.
shoal | spike | harmful | 3 | The dust rises like a wall, and you hit it at cruising speed.
  The lane narrows without warning. An antenna stays behind in the shoal.
  Clear space ends here. The braking throws the crew from their bunks.
  You run on to a bank of gravel that no chart shows.
storm | weather | harmful | 2.5 | An ion storm rolls over the ship and blinds every sensor.
  Static crawls along the hull, and half the breakers trip.
  A squall of plasma catches you broadside and drives you off your line.
  The storm arcs to the mast and wipes a day from the log.
  You heave to and ride out the worst of the storm, burning fuel to stay in place.
tides | core | harmful | 0.9 | The pull of a hundred suns twists the keel until it groans.
  The sky here is too bright to steer by, and the radiators cannot keep up.
  A jet from the centre sweeps across your course and strips the shielding.
  Something dark and very heavy passes close. Every clock aboard now tells a different time.
  You cross the shell of an old supernova, and it rings the hull like a bell.
  A magnetar wakes nearby and welds the tools to the bench.
  Two suns swing past each other, and their wake flings you days off course.
  A sleet of cosmic rays kills the seedlings in the air plant.
radiation | radiation | harmful | 0.5 | Hard radiation near {system} sends the crew into the shelter.
  The counters scream as you pass {system}. The seed stores are ruined.
  The glare round {system} scrambles the navigation core.
  You pass {system} too closely, and the doctor runs out of iodine.
flare | flares | harmful | 0.5 | {system} flares without warning, and burns out the sunward sensors.
  A tongue of plasma from {system} licks the hull.
  {system} doubles in brightness for an hour, and blisters the paint.
  A flare from {system} catches two of the crew outside. Both will need weeks in bed.
meteors | meteors | harmful | 0.4 | A swarm of ice, shaken loose from {system}, rattles down the length of the ship.
  A comet's wreckage lies across the way past {system}. You clear most of it.
  A stone from the belts of {system} holes a water tank.
  Rubble on the outskirts of {system} shreds a radiator.
vacuum | vacuum | harmful | 0.05 | You land at {system} to patch the hull, and a suit tears on the airless rock.
  A party sent to dig ice at {system} loses its air to a stuck valve, and barely gets back.
thin_air | thin air | harmful | 0.08 | The boat goes down to {system} for stores. The thin air will not brake it, and a strut snaps.
  A party sent ashore at {system} works without masks, and has to be carried back.
poison | toxic air | harmful | 0.12 | You set down at {system} for repairs, and its air seeps into the lock. Two of the crew fall ill.
  Air scooped at {system} to top up the tanks poisons the filters.
corrosion | corrosive air | harmful | 0.2 | You brake through the air of {system}, and its acid pits the viewports.
  Gas skimmed at {system} eats through the seals of a fuel tank.
ice | ice | harmful | 0.1 | You land at {system} to cut ice for the tanks, and a crevasse swallows the tractor.
  The boat puts down at {system} for water, and freezes fast. You leave its skids behind.
cold | cold | harmful | 0.08 | You stop for repairs at {system}, where the night cracks a fuel line.
  A shore party at {system} stays out past sunset, and comes back frostbitten.
heat | heat | harmful | 0.1 | You ground at {system} to mend the drive, and its noon spoils half the stores.
  The boat sent to prospect at {system} comes back with its wiring melted.
drought | drought | harmful | 0.08 | You turn aside to {system} for water and find none. Rations are halved.
  A week of drilling for water at {system} yields only salt.
gale | storms | harmful | 0.15 | The boat goes down to look over {system}, and a gale throws it on its back.
  You dip into the air of {system} to refuel, and lightning finds the scoop.
quake | quakes | harmful | 0.15 | You land at {system} to trim the cargo, and the ground opens under a landing leg.
  A tremor at {system} buries the stores that you had put ashore to air.
contagion | plague | harmful | 0.3 | Water taken on at {system} brings a fever aboard.
  A shore party comes back from {system} with spores in its suits. The ship goes into quarantine.
predators | predators | harmful | 0.2 | You put in at {system} for fresh food, and something hunts the foragers back to the boat.
  You spend a night aground at {system}. By morning something has chewed through the cables.
raiders | lawless | harmful | 0.8 | Raiders slide out of the dark and demand a third of the cargo.
  A distress call turns out to be bait. You get away, but not whole.
  Two unmarked ships match your course and open fire.
  Wreckers have moved a beacon, and are waiting where it leads.
  A self-styled admiral with one rusty gunboat collects a toll.
  A mine, left for somebody richer, takes off the tip of a fin.
  Boarders cut into the aft hold and are gone before the alarm has stopped.
  A corsair dogs you for three days, and you dump cargo to outrun her.
misjump | jump | harmful | 0.8 | The jump field flutters and drops you short. Restarting it drains the cells.
  An unmapped mass bends the jump, and the frame takes the strain.
  The crew wake from a bad stretch of the jump sick, and unsure what day it is.
  A field coil burns out in mid-jump. You go on with the spare.
rough_gate | gate | harmful | 20 | The gate takes the ship crookedly, and spits it out in another galaxy with sprung seams.
  You come through the gate into another galaxy with every battery flat and frost on the walls.
gate | gate | harmless | 100 | The gate fills with other stars, and then they are all round you.
  For one breath the ship is as long as the gulf between galaxies. Then you are through.
  The gate turns once, without a sound. The galaxy that you left is a smudge astern.
patrol | oikumene | harmless | 1.6 | A patrol cutter out of {system} checks your papers and waves you on.
  Customs officers from {system} come aboard, and stay for tea.
  A picket ship from {system} shadows you for a while, then loses interest.
  Traffic control at {system} reads you the latest notices to pilots.
  Marshals from {system} show you a picture of a fugitive, and ask you to keep an eye out.
  A squadron from {system} is at gunnery practice, and asks you to keep well clear.
trader | oikumene | harmless | 2 | A freighter bound for {system} offers to swap stores.
  A pedlar from {system} comes alongside with spare parts and gossip.
  You fall in with a convoy for {system}, and hear what sells there.
  A liner from {system} sweeps past with every window lit.
  The mail packet for {system} asks whether you have room for a sack or two.
  A broker at {system} calls to bid for your cargo, unseen.
  A tanker out of {system} is selling fuel cheaply, and will not say why.
lost_colony | lost_colony | harmless | 1.2 | Your telescopes find the marks of a settlement at {system}, long cut off.
  An old colony beacon at {system} still asks when the next ship is due.
  Someone at {system} has cut a welcome into the ground, in letters a mile high.
  The colonists' first ship still circles {system}, stripped to its ribs.
  A signal fire answers your lights at {system}. They had thought themselves the last.
enclave | hidden_enclave | harmless | 0.7 | A voice from {system} asks you, very politely, to forget that you heard it.
  Something at {system} scans the ship with an instrument that you cannot name.
  The lights of {system} go out, one by one, as you come near.
  A drone with no markings escorts you past {system}, and turns back.
derelict | lawless | harmless | 0.4 | A hulk drifts by, its name scoured off and its hold still sealed.
  You pass a lifeboat, empty, with the table laid.
  A prospector's buoy marks a claim that nobody came back for.
  A string of cargo pods tumbles past, addressed to a firm that failed a century ago.
  An ancient probe asks you for instructions.
sight | anywhere | harmless | 0.5 | A comet with no sun crosses your bow, black and silent.
  The radio picks up a dance tune that was sent out three hundred years ago.
  A nova blooms far off, and everyone finds a reason to visit the bridge.
  The ship's cat, missing since the last port, turns up with kittens.
  You pass a planet that has lost its star, with lightning still flickering in its clouds.
  The cook finds a crate of real coffee behind the spare filters.
echo | jump | harmless | 1 | Halfway through the jump, you overtake your own departure signal.
  The stars ahead crowd together and turn blue. The off watch gathers to look.
  Another ship's wake crosses yours in the jump, bound for somewhere farther out.
  For an hour of the jump, everything aboard hums the same low note.
tailwind | tailwind | harmless | 0.8 | The ion wind comes round astern, and you throttle back and let it carry you.
  A steady current bears the ship along. The engineer catches up on sleep.
  Pale streamers of plasma run beside you, all going your way.
discovery | uncharted | harmless | 3 | You pass close enough to {system} to chart it.
  The survey scope resolves {system}, far from any patrol.
  You take a fix on {system}, and enter it in the log.
  {system} was only a number in the catalogue. Now you have its orbits.
  You drop a marker buoy off {system}, for whoever comes next.
  The night watch sights {system}, and claims the customary bottle.
  A probe sent towards {system} comes back with its memory full.
  The old tables have {system} in the wrong place. You correct them.
  You swing round {system} to save fuel, and survey it on the way.
  The navigator spends a happy watch taking the spectrum of {system}.
`;

/** The rows of a table, as `RuntimeModule.table` reads them. @param {string} lines */
export function tableRows(lines) {
  return lines
    .trim()
    .replaceAll("\n  ", " | ")
    .split("\n")
    .map((line) => line.split(" | "));
}

/** @returns {EventKind[]} */
export function builtInEvents() {
  return tableRows(EVENT_LINES).map((row) => ({
    kind: row[0],
    cause: row[1],
    harmful: row[2] === "harmful",
    rate: Number(row[3]),
    texts: row.slice(4),
  }));
}

/** A copy of a game's table, if it is sound. @param {readonly EventKind[]} table @returns {EventKind[]} */
export function checkedEvents(table) {
  if (!Array.isArray(table)) throw new TypeError("The table of events must be a list.");
  /** @param {unknown} text */
  const isText = (text) => typeof text === "string" && text !== "";
  return table.map((/** @type {EventKind} */ row, index) => {
    const { kind, cause, harmful, rate, texts } = row ?? {};
    /** @param {string} fault */
    const refusal = (fault) => new RangeError(`Event ${index} of the table (${kind}) ${fault}.`);
    const causes = [...PLACE_CAUSES, ...SYSTEM_CAUSES];
    if (!isText(kind)) throw refusal("needs a kind");
    if (!causes.includes(cause)) throw refusal(`has the cause "${cause}"; use one of ${causes.join(", ")}`);
    if (typeof harmful !== "boolean") throw refusal("needs harmful to be true or false");
    if (!(Number.isFinite(rate) && rate >= 0 && rate <= 100)) throw refusal("needs a rate from 0 to 100");
    if (!Array.isArray(texts) || !texts.length || !texts.every(isText))
      throw refusal("needs texts, none of them empty");
    if (PLACE_CAUSES.includes(cause) && texts.some((text) => text.includes("{system}"))) {
      throw refusal(`uses {system}, but no system causes "${cause}"`);
    }
    return { kind, cause, harmful, rate, texts: [...texts] };
  });
}
